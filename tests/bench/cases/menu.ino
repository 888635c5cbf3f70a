// A settings menu on an Uno: an SSD1306 by Wire, a strip of one page and a digest.
#include <monopage.h>
#include <monopage/arduino/wire.hpp>
#include <monopage/menu.hpp>

#include "bench/menu_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::ssd1306_128x64;

mp::arduino::WireBus<Panel> bus;
mp::Display<Panel, decltype(bus)> display(bus);
mp::Strip<128> strip;
mp::Digest<Panel> digest;

uint8_t level = 50;
bool sound = true;
uint8_t unit = 0;
volatile uint8_t last_action;

void parameters(mp::Items& items) {
  items.number(F("亮度"), level, 0, 100);
  if (items.toggle(F("声音"), sound)) last_action = 1;
  items.choice(F("单位"), unit, F("摄氏\n华氏"));
  items.back(F("返回"));
}

void top(mp::Items& items) {
  items.submenu(F("参数设置"), parameters);
  if (items.action(F("保存"))) last_action = 2;
  if (items.action(F("恢复出厂"))) last_action = 3;
  if (items.action(F("关于"))) last_action = 4;
}

mp::Menu menu(top, menu_font);

void setup() {
  bus.begin();
  display.begin();
}

// The benchmark puts the next key in GPIOR2 when a job starts. A write of 0x40 to GPIOR0 starts a job,
// 0x80 ends it, and 0xFF ends the run.
void loop() {
  GPIOR0 = 0x40;
  const uint8_t key = GPIOR2;
  if (key == 0xFF) GPIOR0 = 0xFF;
  menu.press(static_cast<mp::Key>(key));
  display.flush(strip, digest, [](mp::Canvas& canvas) { menu.draw(canvas); });
  GPIOR0 = 0x80;
}
