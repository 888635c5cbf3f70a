// A test of your own screen, on your own computer. It needs no board and no test framework.
#include <cstdio>
#include <monopage/host/files.hpp>
#include <monopage/sim/sim.hpp>

#include "battery_screen.hpp"

namespace mp = monopage;

bool expect(bool holds, const char* claim) {
  std::printf("%s: %s\n", holds ? "ok" : "FAILED", claim);
  return holds;
}

int main(int argc, char** argv) try {
  mp::sim::Module module("pcd8544-84x48");
  mp::Display<mp::panel::pcd8544_84x48, mp::sim::Module> display(module);
  mp::Framebuffer<84, 48> canvas;
  bool passed = expect(display.begin() == mp::Status::ok, "the display starts");

  draw_battery_frame(canvas);
  draw_battery_level(canvas, 100);
  display.flush(canvas);
  passed &= expect(module.glass().pixel(73, 10), "a full battery reaches the end");

  module.clear_history();
  draw_battery_level(canvas, 50);
  display.flush(canvas);
  passed &= expect(module.glass().pixel(58, 10) && !module.glass().pixel(59, 10), "50% is half");
  passed &= expect(module.counts().writes() < 70, "an update sends only the bar");

  module.fail_write_after(5);
  draw_battery_level(canvas, 10);
  passed &= expect(display.flush(canvas) == mp::Status::bus_error, "a bus error is reported");
  passed &= expect(display.flush(canvas) == mp::Status::ok && !module.glass().pixel(47, 10),
                   "a retry mends it");
  passed &= expect(module.violations().empty(), "the controller was never misused");

  if (argc > 1) mp::host::write_file(argv[1], mp::sim::to_png(module.glass()));
  return passed ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
