// Drawing a bitmap whose bytes do not lie as the canvas's do, because it is rotated or in row
// order.
#pragma once

#include "../../rotation.hpp"
#include "painter.hpp"

namespace monopage {
namespace detail {

enum class Packing : uint8_t { pages, rows_lsb_first, rows_msb_first };

struct PackedPicture {
  const uint8_t* bytes;
  Size size;
  Packing packing;
  Memory memory;
};

/// Draws the picture rotated, with its new top left at `at`, clipped, and records the change.
void paint_reordered(Surface& surface, Point at, const PackedPicture& picture, Rotation rotation,
                     Painter from_ram);

MONOPAGE_INLINE void paint_reordered(Surface& surface, Point at, const PackedPicture& picture,
                                     Rotation rotation, Ink ink) {
  paint_reordered(surface, at, picture, rotation, painter_for<Memory::ram>(ink));
}

}  // namespace detail
}  // namespace monopage
