// Tries a menu with no board. It shows a simulated module in a terminal of at least 130 columns and
// 35 lines. To try your own menu, replace the screens and the font.
#include <chrono>
#include <cstdio>

#include "../settings/screens.hpp"
#include "keyboard.hpp"
#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

uint32_t clock_ms() {
  const auto time = std::chrono::steady_clock::now().time_since_epoch();
  return static_cast<uint32_t>(std::chrono::duration_cast<std::chrono::milliseconds>(time).count());
}

mp::Status terminal(Stage& bus) {
  mp::Display<mp::panel::ssd1306_128x64, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  oven::Oven oven;
  mp::Menu menu(oven::top, ui_font, &oven);
  MONOPAGE_TRY(display.begin());

  Keyboard keyboard;
  std::fputs("\x1B[2J", stdout);
  for (std::optional<mp::Key> key = mp::Key::none; key; key = keyboard.read()) {
    menu.press(*key);
    if (!menu.update(clock_ms())) continue;
    MONOPAGE_TRY(menu.draw(canvas));
    MONOPAGE_TRY(display.flush(canvas));
    std::printf("\x1B[H%sUp, Down: move    Right, Enter: select    Left, Esc: back    Q: quit",
                mp::sim::to_terminal(bus.glass()).c_str());
    std::fflush(stdout);
  }
  std::fputs("\x1B[H\x1B[2J", stdout);
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "ssd1306-128x64", terminal);
}
