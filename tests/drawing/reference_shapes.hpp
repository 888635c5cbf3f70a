#pragma once

#include <functional>

#include "drawing/drawing.hpp"

namespace monopage::test {

/// Whether a pixel belongs to a shape.
using Shape = std::function<bool(int x, int y)>;

/// The shape of a call that draws one, as docs/drawing.md defines it.
Shape shape_of(const Drawing& drawing);

inline bool in_rect(Rect area, int x, int y) {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

}  // namespace monopage::test
