// Prints the same with a frame and with a strip.
#include <monopage.h>
#include <monopage/arduino/wire.hpp>

#include "text/printer_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::ssd1306_128x64;

mp::arduino::WireBus<Panel> bus;
mp::Display<Panel, decltype(bus)> display(bus);
mp::Framebuffer<128, 64> frame;
mp::Strip<128> strip;

void draw(mp::Canvas& canvas) {
  mp::arduino::Printer printer(canvas, ui_font);
  printer.setCursor(5, 3);
  printer.print(F("温度\t"));
  printer.println(-23.456, 1);
  printer.print(String("湿度 ") + 45);
  printer.print('%');
  printer.setCursor(printer.getCursorX() - 3, printer.getCursorY() + 20);
  printer.setInk(mp::Ink::copy_inverse);
  printer.print(255, HEX);
  printer.write(uint8_t{0});
  mp::draw_text(canvas, {0, 44}, String(7), ui_font);
}

void setup() {
  bus.begin();
  display.begin();
  GPIOR0 = 0x40, display.flush(strip, draw), GPIOR0 = 0x80;
  GPIOR0 = 0x41, draw(frame), display.flush(frame), GPIOR0 = 0x80;

  // The picture stays as it is only if a bad font is reported.
  const mp::ScaledFont too_large(ui_font, 99);
  mp::arduino::Printer printer(frame, too_large);
  if (printer.print(12) != 0 || printer.getWriteError() != static_cast<int>(mp::Status::bad_argument)) mp::clear(frame);
  GPIOR0 = 0x42, display.flush(frame), GPIOR0 = 0x80;
  GPIOR0 = 0xFF;
}

void loop() {}
