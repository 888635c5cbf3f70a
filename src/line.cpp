#include "line.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE unsigned step_reaching(unsigned offset, unsigned major, unsigned minor,
                                         unsigned bias) {
  return divide(product(offset, major) - bias + (minor - 1), minor).quotient;
}

void ink_line(Surface& surface, int from_x, int from_y, int to_x, int to_y, Solid ink) {
  if (from_y > to_y) {
    exchange(from_x, to_x);
    exchange(from_y, to_y);
  }
  Steps major, minor;
  if (!minor.clip(from_y, to_y, surface.clip.top, surface.clip.bottom) ||
      !major.clip_either(from_x, to_x, surface.clip.left, surface.clip.right)) {
    return;
  }
  const bool steep = minor.length > major.length;
  if (steep) exchange(major, minor);
  VisibleLine line;
  if (line.enter(surface, major, minor, major.length / 2, to_small(from_x), to_small(from_y), steep,
                 to_x < from_x)) {
    line.ink(surface, line.later_pixels(), ink);
  }
}

}  // namespace detail
}  // namespace monopage
