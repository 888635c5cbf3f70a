#pragma once

#include <monopage/canvas.hpp>

namespace monopage {
namespace test {

/// Pretends that a display has just shown the canvas.
inline void forget_changes(Canvas& canvas) {
  detail::Surface& surface = detail::surface_of(canvas);
  surface.shown_on = &canvas;
  surface.scrolled = 0;
  for (int page = 0; page != detail::page_count(canvas.height()); ++page) {
    surface.changes[page] = {0xFF, 0, 0};
  }
}

}  // namespace test
}  // namespace monopage
