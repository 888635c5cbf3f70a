#include "quadrant.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE bool Reach::find(int radius, Small clip_low, Small clip_high) {
  const auto first = static_cast<int>(clip_low);
  const auto last = static_cast<int>(clip_high);
  if (!is_radius(radius) || clip_low > clip_high) return false;
  nearest = back > last ? distance(last, back) : ahead < first ? distance(ahead, first) : 0;
  back_end = back < first ? 0 : distance(first, back) + 1;
  ahead_end = ahead > last ? 0 : distance(ahead, last) + 1;
  const unsigned end = greater(back_end, ahead_end);
  furthest = lesser(end == 0 ? 0 : end - 1, static_cast<unsigned>(radius));
  low = furthest < back_end ? back_at(furthest) : clip_low;
  high = furthest < ahead_end ? ahead_at(furthest) : clip_high;
  return nearest <= furthest;
}

MONOPAGE_NOINLINE bool Quadrant::place(Surface& surface, int radius_x, int radius_y) {
  if (!across.find(radius_x, surface.clip.left, surface.clip.right) ||
      !down.find(radius_y, surface.clip.top, surface.clip.bottom)) {
    return false;
  }
  mark(surface, across.low, down.low, across.high, down.high);
  return true;
}

MONOPAGE_NOINLINE uintptr_t MirrorPlotter::page_address(const Surface& surface, unsigned y) {
  // A row that will ever show is less than 512 above the canvas.
  return surface.origin + ((y + 512) / 8 - uintptr_t{64}) * surface.stride;
}

MONOPAGE_NOINLINE int32_t CircleProbe::first_room(unsigned radius, unsigned dx, unsigned dy) {
  return static_cast<int32_t>(product(radius, radius + 1) - (radius == 0 ? 0 : 1) -
                              product(dx, dx) - product(dy, dy));
}

}  // namespace detail
}  // namespace monopage
