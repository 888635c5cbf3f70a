// Inking areas that are already clipped.
#pragma once

#include <monopage/detail/solid.hpp>

#include "box.hpp"
#include "kernels.hpp"

namespace monopage {
namespace detail {

/// The one copy of `store_bytes`.
void fill_bytes(uint8_t* target, unsigned count, Small value);

/// Inks the box and records the change.
void fill_box(Surface& surface, Small left, Small top, Small right, Small bottom, Solid ink);

MONOPAGE_INLINE void ink_rows(uint8_t* byte, Small rows, Solid ink) {
  *byte = static_cast<uint8_t>((*byte | (rows & ink.force)) ^ (rows & ink.flip));
}

/// Inks part of one column and records the change.
void fill_column(Surface& surface, Small x, Small top, Small bottom, Solid ink);

/// Inks the part of a visible column that the clip lets through.
MONOPAGE_INLINE void clip_column(Surface& surface, Small x, int top, int bottom, Solid ink) {
  top = greater<int>(top, surface.clip.top);
  bottom = lesser<int>(bottom, surface.clip.bottom);
  if (top <= bottom) {
    fill_column(surface, x, to_small(top), to_small(bottom), ink);
  }
}

}  // namespace detail
}  // namespace monopage
