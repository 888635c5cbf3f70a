// A user's test of a screen, with a ready-made font.
#include <monopage/fonts/gb16_packed.hpp>
#include <monopage/host/files.hpp>
#include <monopage/monopage.hpp>
#include <monopage/sim/sim.hpp>

namespace mp = monopage;

int main() {
  mp::sim::Module module("hs12864-1");
  mp::Display<mp::panel::hs12864_1, mp::sim::Module> display(module);
  mp::Framebuffer<128, 64> canvas;
  mp::draw_text(canvas, {32, 24}, "温度湿度", mp::fonts::gb16_packed);
  if (display.begin() != mp::Status::ok || display.flush(canvas) != mp::Status::ok) return 1;
  mp::host::write_file("glass.pbm", mp::host::to_pbm(module.glass()));
  mp::host::write_file("glass.png", mp::sim::to_png(module.glass()));
  return module.violations().empty() ? 0 : 1;
}
