// Plays some keys on the menu of screens.hpp, at 25 frames a second.
#include <string_view>

#include "screens.hpp"
#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

mp::Status settings(Stage& bus) {
  using Panel = mp::panel::ssd1306_128x64;
  mp::Display<Panel, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  mp::Digest<Panel> digest;
  oven::Oven oven;
  mp::Menu menu(oven::top, ui_font, &oven);
  MONOPAGE_TRY(display.begin());

  uint32_t now_ms = 0;
  // A letter is the key up, down, select or back, and a dot is a pause.
  for (const char letter : std::string_view(".dssuusdsddds.dsdsdsdsdsbd...sdb")) {
    menu.press(key_of(letter));
    oven.tenths = static_cast<int16_t>(oven.tenths + 1);
    for (int frame = 0; frame != 12; ++frame, now_ms += 40) {
      if (menu.update(now_ms)) MONOPAGE_TRY(menu.draw(canvas));
      MONOPAGE_TRY(display.flush(canvas, digest));
      bus.pause(40);
    }
  }
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "ssd1306-128x64", settings);
}
