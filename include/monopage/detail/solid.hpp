// The shapes that are drawn most often, with their arguments unpacked so that they travel in
// registers.
#pragma once

#include "../ink.hpp"
#include "surface.hpp"

namespace monopage {
namespace detail {

/// An ink for shapes as two masks, so that one loop without a branch serves all five: a pixel is
/// turned on if `force` says so, and then flipped if `flip` does.
struct Solid {
  uint8_t force;
  uint8_t flip;

  MONOPAGE_INLINE constexpr explicit Solid(Ink ink)
      : force(ink == Ink::invert ? 0 : 0xFF),
        flip(ink == Ink::set || ink == Ink::copy ? 0 : 0xFF) {}
};

void ink_pixel(Surface& surface, int x, int y, Solid ink);
void ink_hline(Surface& surface, int x, int y, int width, Solid ink);
void ink_vline(Surface& surface, int x, int y, int height, Solid ink);
void ink_rect(Surface& surface, int x, int y, int width, int height, Solid ink);
void ink_line(Surface& surface, int from_x, int from_y, int to_x, int to_y, Solid ink);

}  // namespace detail
}  // namespace monopage
