#pragma once

#include <monopage/detail/memory.hpp>

namespace monopage {
namespace detail {

/// A line on its way down a canvas.
struct LineWalk {
  uint8_t* byte;
  Small bit;
  Small later_pixels;  ///< Still to ink after this one
  int direction;       ///< 1 to the right or -1 to the left
  /// Falls by `minor` with each pixel. When it cannot, it gains `major`, and the line steps along
  /// its shorter axis too.
  unsigned slack;
  unsigned major;
  unsigned minor;
};

}  // namespace detail
}  // namespace monopage
