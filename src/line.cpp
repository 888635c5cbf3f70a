// A line runs from its upper end. At `step` along its longer axis, `major` long, it has gone
// (step * minor + major / 2) / major along the other.
#include "divide.hpp"
#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

/// The part of a line's length along one axis that the clip lets through, in steps from its start.
struct Steps {
  unsigned length;
  unsigned first;
  unsigned last;

  /// For an axis on which `from <= to`. False if none shows.
  MONOPAGE_INLINE bool clip(int from, int to, int low, int high) {
    if (from > high || to < low) return false;
    length = distance(from, to);
    first = from < low ? distance(from, low) : 0;
    last = to > high ? distance(from, high) : length;
    return first <= last;
  }
};

/// The first step along the longer axis at which the line has gone `offset` along the other.
MONOPAGE_NOINLINE unsigned step_reaching(unsigned offset, unsigned major, unsigned minor) {
  return divide(product(offset, major) - major / 2 + (minor - 1), minor).quotient;
}

}  // namespace

void ink_line(Surface& surface, int from_x, int from_y, int to_x, int to_y, Solid ink) {
  if (from_y > to_y) {
    exchange(from_x, to_x);
    exchange(from_y, to_y);
  }
  // A line that runs to the left is mirrored, by ~x because -x can overflow.
  const bool leftwards = to_x < from_x;
  Steps major, minor;
  if (!minor.clip(from_y, to_y, surface.clip.top, surface.clip.bottom) ||
      !major.clip(leftwards ? ~from_x : from_x, leftwards ? ~to_x : to_x,
                  leftwards ? ~surface.clip.right : surface.clip.left,
                  leftwards ? ~surface.clip.left : surface.clip.right)) {
    return;
  }
  const bool steep = minor.length > major.length;
  if (steep) exchange(major, minor);

  if (minor.first != 0) {
    major.first = greater(major.first, step_reaching(minor.first, major.length, minor.length));
  }
  if (minor.last != minor.length) {
    major.last = lesser(major.last, step_reaching(minor.last + 1, major.length, minor.length) - 1);
  }
  if (major.first > major.last) return;
  Division start = {0, static_cast<uint16_t>(major.length / 2)};
  if (major.first != 0) {
    start = divide(product(major.first, minor.length) + major.length / 2, major.length);
  }

  const unsigned across = steep ? start.quotient : major.first;
  const unsigned down = steep ? major.first : start.quotient;
  const auto y = to_small(static_cast<unsigned>(from_y) + down);
  LineWalk walk;
  auto x = to_small(static_cast<unsigned>(from_x) + (leftwards ? -across : across));
  walk.byte = byte_at(surface, y / 8, x);
  walk.bit = row_bit(y);
  walk.direction = leftwards ? -1 : 1;
  walk.later_pixels = to_small(major.last - major.first);
  walk.slack = major.length - 1 - start.remainder;
  walk.major = major.length;
  walk.minor = minor.length;

  // Page by page, so that the record stays close to a slanting line.
  for (Small page = y / 8;; ++page) {
    const uint8_t* const entry = walk.byte;
    const auto rows = to_small(-walk.bit);
    if (steep) {
      walk_page<true>(walk, ink.force, ink.flip);
    } else {
      walk_page<false>(walk, ink.force, ink.flip);
    }
    if (surface.shown_on != nullptr) {
      const auto exit = to_small(x + static_cast<unsigned>(walk.byte - entry));
      widen(surface.changes[page], lesser(x, exit), greater(x, exit),
            to_small(rows & (walk.bit * 2U - 1)));
      x = exit;
    }
    if (walk.bit != 0) return;
    walk.byte += surface.stride;
    walk.bit = 1;
  }
}

}  // namespace detail
}  // namespace monopage
