// A rotated sprite is an upright one on a `RotatedView`, so parts, masks and flips need no more
// code.
#include <monopage/sprite.hpp>

#include "../canvas/rotated_view.hpp"

namespace monopage {
namespace detail {
namespace {

/// Where `length` pixels from `start` begin when they are counted from the other side of the view.
/// If that is not a valid coordinate, none of them is visible.
int16_t from_other_side(int start, int length) {
  const int32_t other = int32_t{max_canvas_size} - start - length;
  return static_cast<int16_t>(other < -32767 || other > 32767 ? 32767 : other);
}

}  // namespace

void paint_rotated_sprite(Canvas& canvas, Point at, const Sprite& sprite, Rotation rotation,
                          Ink ink, Painter from_flash, Painter from_ram) {
  const Rect& part = sprite.part_;
  Point in_view = swaps_axes(rotation) ? Point(at.y, at.x) : at;
  if (reverses_x(rotation)) in_view.x = from_other_side(in_view.x, part.width);
  if (reverses_y(rotation)) in_view.y = from_other_side(in_view.y, part.height);
  for (RotatedView view(canvas, {in_view.x, in_view.y, part.width, part.height}, rotation);
       view.next();) {
    paint_sprite(surface_of(view.canvas()), in_view, sprite, ink, from_flash, from_ram);
  }
}

}  // namespace detail
}  // namespace monopage
