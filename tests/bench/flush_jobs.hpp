// What a flush costs. The processors time these steps on a bus that does nothing, and the host
// checks the same steps on the simulator.
#pragma once

#include <monopage/monopage.hpp>
#include "bench/hanzi_screen.hpp"

namespace monopage {
namespace bench {

/// Calls `measure(step)` for each job in turn.
template <typename Display, typename Measure>
void flush_jobs(Display& display, Framebuffer<128, 64>& canvas, Measure measure) {
  const auto whole_frame = [&] {
    blit(canvas, {0, 0}, hanzi_screen, Ink::copy);
    measure([&] { display.flush(canvas); });
  };
  const auto scrolled = [&](int rows) {
    measure([&] {
      scroll(canvas, rows);
      display.flush(canvas);
    });
  };
  display.begin();
  whole_frame();
  scrolled(16);
  scrolled(1);
  whole_frame();
}

}  // namespace bench
}  // namespace monopage
