// A settings menu that needs only a rotary encoder, on an SSD1306. On an Uno, SDA is A4 and SCL is
// A5. Turn to move, press to select, and hold to go back or to cancel an edit. The module takes 3.3
// V signals. On a 5 V board, see "Logic levels" in docs/bring-up.md.
#include <monopage.h>
#include <monopage/arduino/wire.hpp>
#include <monopage/menu.hpp>

// After changing a string: monopage font --scan EncoderMenu.ino -o ui_font.hpp
#include "ui_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::ssd1306_128x64;

// Each of these closes to ground. If the knob works the wrong way round, swap the first two.
constexpr int pin_a = 2, pin_b = 3, pin_button = 4;

mp::arduino::WireBus<Panel> bus;
mp::Display<Panel, decltype(bus)> display(bus);
mp::Strip<128> strip;
mp::Digest<Panel> digest;
mp::RotaryEncoder knob;
mp::PushButton button(mp::Key::select, mp::Key::back);

struct Settings {
  uint8_t level = 50;
  bool sound = true;
  uint8_t unit = 0;
} settings;

void parameters(mp::Items& items) {
  items.number(F("亮度"), settings.level, 0, 100, mp::NumberStyle().step(5).unit(F("%")));
  items.toggle(F("声音"), settings.sound);
  items.choice(F("单位"), settings.unit, F("摄氏\n华氏"));
  items.back(F("返回"));
}

void top(mp::Items& items) {
  items.title(F("主菜单"));
  items.submenu(F("参数设置"), parameters);
  items.value(F("版本"), F("1.0"));
  if (items.confirm(F("恢复出厂"), F("否\n是"))) settings = Settings();
}

mp::Menu menu(top, ui_font);

// A flush takes longer than a quick click, so the knob is read in an interrupt.
void read_knob() {
  knob.update(digitalRead(pin_a) == HIGH, digitalRead(pin_b) == HIGH);
}

void setup() {
  pinMode(pin_a, INPUT_PULLUP);
  pinMode(pin_b, INPUT_PULLUP);
  pinMode(pin_button, INPUT_PULLUP);
  bus.begin();
  display.begin();
  read_knob();  // The pins have settled by now.
  attachInterrupt(digitalPinToInterrupt(pin_a), read_knob, CHANGE);
  attachInterrupt(digitalPinToInterrupt(pin_b), read_knob, CHANGE);
}

void loop() {
  for (mp::Key key; (key = knob.take()) != mp::Key::none;) menu.press(key);
  menu.press(button.update(digitalRead(pin_button) == LOW, millis()));
  static bool is_shown = false;  // A flush that fails is tried again.
  if (!menu.update(millis()) && is_shown) return;
  is_shown =
      display.flush(strip, digest, [](mp::Canvas& canvas) { menu.draw(canvas); }) == mp::Status::ok;
}
