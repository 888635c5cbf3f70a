#include "quadrant.hpp"

namespace monopage {
namespace detail {

bool Reach::find(int back_centre, int ahead_centre, int radius, int low, int high) {
  // A side shows from the distance at which it enters the clip to that at which it leaves.
  nearest = 0;
  back = greater(back_centre, -1);
  ahead = lesser(ahead_centre, max_canvas_size);
  if (back_centre > high) {
    nearest = distance(high, back_centre);
    back = high;
    ahead = max_canvas_size;
  } else if (ahead_centre < low) {
    nearest = distance(ahead_centre, low);
    back = -1;
    ahead = low;
  }
  if (!is_radius(radius) || nearest > static_cast<unsigned>(radius) || low > high) return false;
  last_step =
      lesser(greater(greater(back - low, high - ahead), 0), radius - static_cast<int>(nearest));
  return true;
}

void outline_columns(Surface& surface, const Quadrant& quadrant, int step, int inner, int outer,
                     Solid ink) {
  const int left = quadrant.across.back - step;
  const int right = quadrant.across.ahead + step;
  for (; inner <= outer; ++inner) {
    const int top = quadrant.down.back - inner;
    const int bottom = quadrant.down.ahead + inner;
    for (int y = top;; y = bottom) {
      ink_pixel(surface, left, y, ink);
      if (right != left) ink_pixel(surface, right, y, ink);
      if (y == bottom) break;
    }
  }
}

void fill_columns(Surface& surface, const Quadrant& quadrant, int step, int outer, Solid ink) {
  const Small top = to_small(greater<int>(quadrant.down.back - outer, surface.clip.top));
  const Small bottom = to_small(lesser<int>(quadrant.down.ahead + outer, surface.clip.bottom));
  const int left = quadrant.across.back - step;
  const int right = quadrant.across.ahead + step;
  if (left >= surface.clip.left) fill_column(surface, to_small(left), top, bottom, ink);
  if (right <= surface.clip.right && right != left)
    fill_column(surface, to_small(right), top, bottom, ink);
}

}  // namespace detail
}  // namespace monopage
