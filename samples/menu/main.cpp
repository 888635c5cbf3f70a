// A menu that is drawn a page at a time in 128 bytes of RAM. Each key sends only what it has
// changed.
#include <monopage/menu.hpp>

#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

int level = 80;
int language = 0;
bool sound = true;

void top(mp::Items& items) {
  items.number("背光亮度", level, 0, 100, mp::NumberStyle().step(5).unit("%"));
  items.toggle("按键声音", sound);
  items.choice("语言", language, "中文\nEnglish");
  if (items.confirm("恢复出厂", "否\n是")) level = 80;
}

mp::Status show_menu(Stage& bus) {
  using Panel = mp::panel::lsd12864ct;
  mp::Display<Panel, Stage> display(bus);
  mp::Strip<128> strip;
  mp::Digest<Panel> digest;
  mp::Menu menu(top, ui_font);
  MONOPAGE_TRY(display.begin());
  for (const mp::Key key : {mp::Key::select, mp::Key::up, mp::Key::select, mp::Key::down}) {
    menu.press(key);
    MONOPAGE_TRY(display.flush(strip, digest, [&](mp::Canvas& canvas) { menu.draw(canvas); }));
  }
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "lsd12864ct", show_menu);
}
