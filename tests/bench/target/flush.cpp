#include "bench/flush_jobs.hpp"
#include "support/probe.hpp"

namespace mp = monopage;

namespace {

/// It is a real call that takes its arguments, so that the compiler cannot drop the work.
struct IdleBus {
  MONOPAGE_NOINLINE mp::Status data(uint8_t chips, const uint8_t* bytes, size_t count) {
    mp::Status status = mp::Status::ok;
    __asm__ volatile("" : "+r"(status) : "r"(chips), "r"(bytes), "r"(count) : "memory");
    return status;
  }
  mp::Status command(uint8_t chips, const uint8_t* bytes, size_t count) {
    return data(chips, bytes, count);
  }
  void delay_ms(unsigned /*milliseconds*/) {}
};

IdleBus bus;
mp::Framebuffer<128, 64> screen;
mp::Display<mp::panel::st7565r_128x64, IdleBus> lcd(bus);

struct Measure {
  template <typename Step>
  void operator()(Step step) const {
    mp::probe::start();
    step();
    mp::probe::stop();
    mp::probe::report(screen.data(), 1024);
  }
};

}  // namespace

int main() {
  mp::bench::flush_jobs(lcd, screen, Measure());
  mp::probe::finish();
}
