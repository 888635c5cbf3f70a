// Hello in Chinese. The font is made from the strings of this file.
#include "stage.hpp"
#include "ui_font.hpp"  // monopage font --scan main.cpp -o ui_font.hpp

namespace mp = monopage;

mp::Status hello(Stage& bus) {
  mp::Display<mp::panel::ssd1306_128x64, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  MONOPAGE_TRY(display.begin());
  mp::draw_text(canvas, {16, 14}, "你好，世界！\nHello world!", ui_font);
  return display.flush(canvas);
}

int main(int argc, char** argv) {
  return play(argc, argv, "ssd1306-128x64", hello);
}
