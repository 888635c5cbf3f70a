// Starts an ST7565R over bit-banged SPI, draws, and sends the picture. EMPTY leaves only the probe,
// whose size is taken off the others'.
#include "bench/size_scene.hpp"
#include "support/probe.hpp"

namespace mp = monopage;
using mp::bench::Pin;

#if !defined(EMPTY)
namespace {

struct Pins {
  static constexpr unsigned features = mp::bus_feature::reset;

#if defined(__AVR__)
  MONOPAGE_INLINE static volatile uint8_t& port(uint8_t address) {
    return *mp::detail::pointer_to<volatile uint8_t>(address);
  }
  MONOPAGE_INLINE static void make_outputs() {
    port(0x24) = 0x1F;
  }                                                      // DDRB
  MONOPAGE_INLINE static void set(Pin pin, bool high) {  // PORTB
    const int bit = 1 << static_cast<int>(pin);
    if (high) {
      port(0x25) = static_cast<uint8_t>(port(0x25) | bit);
    } else {
      port(0x25) = static_cast<uint8_t>(port(0x25) & ~bit);
    }
  }
#else
  // One store of a constant for each change, as with a set and reset register.
  MONOPAGE_INLINE static void make_outputs() {
    set(Pin::select, true);
  }
  MONOPAGE_INLINE static void set(Pin pin, bool high) {
    mp::probe::send(static_cast<uint8_t>(2 * static_cast<int>(pin) + (high ? 1 : 0)));
  }
#endif

  MONOPAGE_INLINE void set_selects(uint8_t levels) {
    set(Pin::select, levels != 0);
  }
  MONOPAGE_INLINE void set_a0(bool high) {
    set(Pin::a0, high);
  }
  MONOPAGE_INLINE void set_reset(bool high) {
    set(Pin::reset, high);
  }
  MONOPAGE_INLINE void set_mosi(bool high) {
    set(Pin::mosi, high);
  }
  MONOPAGE_INLINE void set_clock(bool high) {
    set(Pin::clock, high);
  }

  template <unsigned nanoseconds>
  MONOPAGE_INLINE void delay_ns() {
    static_assert(nanoseconds <= 62, "At 16 MHz, setting a pin takes longer");
  }
  void delay_ms(unsigned milliseconds) {
    for (; milliseconds != 0; --milliseconds) {
      for (unsigned turns = 4000; turns != 0; --turns) __asm__ volatile("");
    }
  }
};

using Bus = mp::BitBangSpiBus<mp::panel::st7565r_128x64, Pins>;
Bus bus;
mp::Display<mp::panel::st7565r_128x64, Bus> lcd(bus);

#if defined(STRIP)
mp::Strip<128> strip;
#else
mp::Framebuffer<128, 64> screen;
#endif

MONOPAGE_NOINLINE void show() {
  Pins::make_outputs();
  if (lcd.begin() != mp::Status::ok) return;
#if defined(STRIP)
  lcd.flush(strip, [](mp::Canvas& canvas) { mp::bench::draw_words(canvas); });
#else
  mp::bench::draw_words(screen);
#if defined(SHAPES)
  mp::bench::draw_shapes(screen);
#endif
  lcd.flush(screen);
#endif
}

}  // namespace
#endif

int main() {
  mp::probe::start();
#if !defined(EMPTY)
  show();
#endif
  mp::probe::stop();
  mp::probe::signal(mp::probe::Signal::report);
  mp::probe::finish();
}
