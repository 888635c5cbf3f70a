// Reading over Wire.
#include <monopage.h>
#include <monopage/arduino/wire.hpp>

#include "ui_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::sh1106_128x64;

mp::arduino::WireBus<Panel> bus;
mp::Display<Panel, decltype(bus)> display(bus);
mp::Framebuffer<128, 64> canvas;

void setup() {
  bus.begin();
  display.begin();
  mp::draw_text(canvas, {0, 0}, F("你好，世界"), ui_font);
  display.flush(canvas);
  for (uint8_t page = 0; page < 2; ++page) {
    display.modify_ram({0, page, 2}, 80, [](uint8_t old) { return static_cast<uint8_t>(~old); });
  }
}

void loop() {}
