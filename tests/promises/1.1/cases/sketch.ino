// A sketch written for release 1.1 that uses all that it added for Arduino. Every later release must
// build and pass it as it stands, so it is never edited.
//
// It shows the stored words on an SSD1306, which may be on either of its buses. If a check fails, it
// shows the number of that line instead.
#include <monopage.h>
#include <monopage/arduino/printer.hpp>
#include <monopage/arduino/twi.hpp>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/fonts/icons.h>

#include "stored_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::ssd1306_128x64;
using mp::fonts::ascii6x8;

struct Wiring {
  static constexpr int scl = 7, sda = 8, reset = mp::arduino::not_wired;
};

mp::arduino::TwiBus<Panel> twi;
mp::arduino::TwiBus<Panel, 0x3D, 9> absent_twi(100000);
mp::arduino::BitBangI2cBus<Panel, Wiring> pins;
mp::arduino::BitBangI2cBus<Panel, Wiring, 0x3D, 100000> absent_pins;
mp::Framebuffer<64, 16> canvas;
mp::Strip<128> strip;

int failed_line = 0;
#define EXPECT(...) failed_line = failed_line != 0 || (__VA_ARGS__) ? failed_line : __LINE__

/// Whether the canvas holds `text` at its top left, and nothing else. It leaves the canvas blank.
bool shows(mp::Text text) {
  mp::draw_text(canvas, {0, 0}, text, ascii6x8, mp::Ink::invert);
  uint8_t differences = 0;
  for (int i = 0; i < 64 * 2; ++i) differences = static_cast<uint8_t>(differences | canvas.data()[i]);
  mp::clear(canvas);
  return differences == 0;
}

mp::Status say(mp::arduino::Console& console, const char* format, ...) {
  va_list values;
  va_start(values, format);
  const mp::Status status = console.vformat(format, values);
  va_end(values);
  return status;
}

void use_text() {
  mp::draw_text(canvas, {0, 0}, String("a") + 7, ascii6x8);
  EXPECT(shows("a7"));
  mp::draw_text(canvas, {0, 0}, mp::Format<8>(F("%S%.1f"), F("T"), 2.5F), ascii6x8);
  EXPECT(shows("T2.5"));
  mp::draw_format(canvas, {0, 0}, ascii6x8, mp::Ink::set, "%.1fV", 1.5F);
  EXPECT(shows(F("1.5V")));

  mp::arduino::Console console(canvas, ascii6x8);
  EXPECT(console.format("%d\t%c", 1, 'x') == mp::Status::ok && console.cursor().x == 38);
  EXPECT(console.format(F("\r%b"), 2U) == mp::Status::ok);
  EXPECT(say(console, "%d", 7) == mp::Status::ok);
  console.clear_to_end_of_line();
  EXPECT(shows("107"));

  mp::arduino::Printer printer(canvas, ascii6x8);
  printer.println(23.5, 1);
  printer.print(F("x"));
  printer.write("yz");
  EXPECT(printer.getCursorX() == 18 && printer.getCursorY() == 8 && printer.getWriteError() == 0);
  printer.setInk(mp::Ink::clear);
  printer.setCursor(12, 8);
  EXPECT(printer.write('z') == 1 && shows("23.5\nxy"));
}

void draw_result(mp::Canvas& part) {
  mp::arduino::Printer printer(part, ascii6x8, mp::Ink::copy);
  if (failed_line != 0) {
    printer.print(failed_line);
    return;
  }
  printer.setFont(stored::stored_font);
  printer.print(F("光大" MONOPAGE_ICON_WIFI));
}

template <typename Bus, typename AbsentBus>
void show_on(Bus& bus, AbsentBus& absent) {
  absent.begin();
  EXPECT(absent.command(1, canvas.data(), 1) != mp::Status::ok);
  bus.begin();
  mp::Display<Panel, Bus> display(bus);
  if (display.begin() == mp::Status::ok) display.flush(strip, draw_result);
}

void setup() {
  use_text();
  show_on(twi, absent_twi);
  show_on(pins, absent_pins);
  GPIOR0 = 0xFF;  // This ends a simulation.
}

void loop() {}
