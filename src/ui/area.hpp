// The rectangles of widgets.
#pragma once

#include <monopage/shapes.hpp>

#include "../canvas/box.hpp"
#include "../kernels/divide.hpp"

namespace monopage {
namespace detail {

/// `area`, which is not empty, with `margin` fewer pixels on each side.
MONOPAGE_INLINE Rect inset(const Rect& area, int margin) {
  return {advanced(area.x, margin), advanced(area.y, margin), area.width - 2 * margin,
          area.height - 2 * margin};
}

/// Where something of `length` starts if it lies in the middle of `room` pixels from `start`.
MONOPAGE_INLINE int centred(int start, int room, int length) {
  return advanced(start, room > length ? static_cast<int>(distance(length, room) / 2) : 0);
}

/// Blanks `area`, and returns whether any of it is within the clip.
bool blank(Canvas& canvas, const Rect& area);

/// `length * part / whole`, rounded down. Requires `length >= 0`, `part <= whole` and `whole != 0`.
/// Of a larger `whole` it uses the top 16 bits, which is right to within one.
template <typename Unsigned>
MONOPAGE_INLINE int share(int length, Unsigned part, Unsigned whole) {
  for (; whole / 2 > max_coordinate; whole /= 2) part /= 2;
  return static_cast<int>(divide(static_cast<unsigned>(length), static_cast<unsigned>(part), 0,
                                 static_cast<unsigned>(whole))
                              .quotient);
}

/// The part of a scroll bar that moves.
struct Thumb {
  int offset;
  int size;
};

/// Requires `shown < total` and `first <= total - shown`.
MONOPAGE_INLINE Thumb thumb_of(int length, size_t first, size_t shown, size_t total) {
  constexpr int shortest = 3;
  const int size = lesser(greater(share(length, shown, total), shortest), length);
  return {share(length - size, first, total - shown), size};
}

}  // namespace detail
}  // namespace monopage
