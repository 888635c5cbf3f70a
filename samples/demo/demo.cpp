// A logo and some Chinese on a simulated KS0108 module. With a bus on real pins in place of the
// module, `show` is firmware.
#include <cstdio>
#include <exception>
#include <monopage/host/files.hpp>
#include <monopage/monopage.hpp>
#include <monopage/sim/sim.hpp>

#include "logo.hpp"     // monopage image logo.png -o logo.hpp
#include "ui_font.hpp"  // monopage font --scan demo.cpp -o ui_font.hpp

namespace mp = monopage;
using Lcd = mp::Display<mp::panel::hs12864_1, mp::sim::Module>;

mp::Status show(Lcd& display) {
  mp::Framebuffer<128, 64> canvas;
  mp::draw_text(canvas, {0, 0}, "正在启动", ui_font);
  mp::blit(canvas, {1, 19}, logo);
  mp::draw_text(canvas, {47, 17}, "温度23.5℃", ui_font);
  mp::draw_rect(canvas, {47, 36, 80, 23});
  const mp::Point readings[] = {{50, 54}, {62, 47}, {72, 52}, {88, 41}, {100, 49}, {123, 40}};
  mp::draw_polyline(canvas, readings, 6);
  mp::Status status = display.begin();
  if (status == mp::Status::ok) status = display.flush(canvas);
  if (status != mp::Status::ok) return status;

  // The controller moves the picture, so this flush sends only the new line.
  mp::scroll(canvas, 16);
  mp::fill_rect(canvas, {0, 46, 128, 18});
  mp::draw_text(canvas, {8, 47}, "中文点阵图形库", ui_font, mp::Ink::clear);
  return display.flush(canvas);
}

int main(int argc, char** argv) try {
  const char* const png = argc > 1 ? argv[1] : "demo.png";
  mp::sim::Module module("hs12864-1");
  Lcd display(module);
  if (show(display) != mp::Status::ok || !module.violations().empty()) {
    std::fputs("The module was not driven correctly.\n", stderr);
    return 1;
  }
  mp::host::write_file(png, mp::sim::to_png(module.glass()));
  std::printf("%sSaved %s\n", mp::sim::to_terminal(module.glass()).c_str(), png);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
