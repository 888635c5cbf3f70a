// Two E lines and no selects, and a console given a String, a zero byte and a split character.
#include <monopage.h>

#include "ui_font.hpp"

namespace mp = monopage;
using Panel = mp::panel::sed1520_122x32;

struct Wiring {
  using Data = mp::arduino::PinList<2, 3, 4, 5, 6, 7, 8, 9>;
  using Selects = mp::arduino::PinList<>;
  using Enables = mp::arduino::PinList<12, 13>;
  static constexpr int a0 = 10, rw = mp::arduino::not_wired, reset = A2;
};

mp::arduino::Bus6800<Panel, Wiring> bus;
mp::Display<Panel, decltype(bus)> display(bus);
mp::Framebuffer<122, 32> canvas;
mp::arduino::Console console(canvas, ui_font);

void setup() {
  bus.begin();
  display.begin();
  console.println("再见");
  console.clear();
  console.print(String("你好"));
  const char rest[] = "，\0世界";
  if (console.write(rest, 5) == 5) console.print(rest + 5);
  display.flush(canvas);
}

void loop() {}
