// The pins as boards other than AVR drive them, and reading over the 8080 bus.
#undef ARDUINO_ARCH_AVR
#include <monopage.h>

#include "ui_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::st7565r_128x64;

struct Wiring {
  using Data = mp::arduino::PinList<2, 3, 4, 5, 6, 7, 8, 9>;
  using Selects = mp::arduino::PinList<A0>;
  static constexpr int a0 = 10, wr = 12, rd = 11, reset = A2;
};

mp::arduino::Bus8080<Panel, Wiring> bus;
mp::Display<Panel, decltype(bus)> display(bus);
mp::Framebuffer<128, 64> canvas;

void setup() {
  bus.begin();
  display.begin();
  mp::draw_text(canvas, {0, 0}, F("你好，世界"), ui_font);
  display.flush(canvas);
  for (uint8_t page = 0; page < 2; ++page) {
    display.modify_ram({0, page, 0}, 80, [](uint8_t old) { return static_cast<uint8_t>(~old); });
  }
}

void loop() {}
