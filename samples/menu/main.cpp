// A menu with an inverted row, drawn a page at a time in 128 bytes of RAM.
#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

const char* const items[][2] = {
    {"参数设置", ">"}, {"背光亮度", "80%"}, {"语言", "中文"}, {"恢复出厂", ">"}};

void draw_menu(mp::Canvas& canvas, int chosen) {
  for (int row = 0; row != 4; ++row) {
    mp::draw_text(canvas, {4, 16 * row}, items[row][0], ui_font);
    mp::draw_text_box(canvas, {72, 16 * row, 52, 16}, items[row][1], ui_font, mp::Align::right);
  }
  mp::fill_rect(canvas, {0, 16 * chosen, 128, 16}, mp::Ink::invert);
}

mp::Status menu(Stage& bus) {
  mp::Display<mp::panel::lsd12864ct, Stage> display(bus);
  mp::Strip<128> strip;
  MONOPAGE_TRY(display.begin());
  return display.flush(strip, [](mp::Canvas& canvas) { draw_menu(canvas, 1); });
}

int main(int argc, char** argv) {
  return play(argc, argv, "lsd12864ct", menu);
}
