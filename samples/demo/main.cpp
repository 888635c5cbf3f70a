// A logo and some Chinese on a KS0108 module, scrolled by its start line.
#include "logo.hpp"  // monopage image logo.png -o logo.hpp
#include "stage.hpp"
#include "ui_font.hpp"  // monopage font --scan main.cpp -o ui_font.hpp

namespace mp = monopage;

mp::Status demo(Stage& bus) {
  mp::Display<mp::panel::hs12864_1, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  MONOPAGE_TRY(display.begin());

  mp::draw_text(canvas, {0, 0}, "正在启动", ui_font);
  mp::blit(canvas, {1, 19}, logo);
  mp::draw_text(canvas, {47, 17}, "温度23.5℃", ui_font);
  mp::draw_rect(canvas, {47, 36, 80, 23});
  const mp::Point readings[] = {{50, 54}, {62, 47}, {72, 52}, {88, 41}, {100, 49}, {123, 40}};
  mp::draw_polyline(canvas, readings, 6);
  MONOPAGE_TRY(display.flush(canvas));

  // The controller moves the picture, so this flush sends only the new line.
  mp::scroll(canvas, 16);
  mp::fill_rect(canvas, {0, 46, 128, 18});
  mp::draw_text(canvas, {8, 47}, "中文点阵图形库", ui_font, mp::Ink::clear);
  return display.flush(canvas);
}

int main(int argc, char** argv) {
  return play(argc, argv, "hs12864-1", demo);
}
