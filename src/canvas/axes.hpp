// What a rotation does to the axes of an upright picture.
#pragma once

#include <monopage/detail/compiler.h>

#include <monopage/rotation.hpp>

namespace monopage {
namespace detail {

/// Whether the picture's rows become columns of the canvas.
MONOPAGE_INLINE bool swaps_axes(Rotation rotation) {
  return (static_cast<uint8_t>(rotation) & 1) != 0;
}

/// Whether the picture's x or y then increases towards the left or the top of the canvas.
MONOPAGE_INLINE bool reverses_x(Rotation rotation) {
  return (static_cast<uint8_t>(rotation) & 2) != 0;
}
MONOPAGE_INLINE bool reverses_y(Rotation rotation) {
  return ((static_cast<uint8_t>(rotation) + 1) & 2) != 0;
}

}  // namespace detail
}  // namespace monopage
