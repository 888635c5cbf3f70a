#pragma once

#include <monopage/detail/bitmaps/painter.hpp>

#include "../canvas/box.hpp"

namespace monopage {
namespace detail {

/// Fills in `band` for a source that is `height` rows high, with its top at `y`. Returns false if
/// none of its rows is visible.
bool place_band(Band& band, const Surface& surface, int y, int height);

/// Draws the visible columns of a source that starts at `x` and is `band.source_stride` wide.
void paint_part(const Band& band, int x, Address source, Painter painter);

/// Records the visible columns from `start` up to, but not including, `end` as changed.
MONOPAGE_INLINE void mark_columns(Surface& surface, const Band& band, int start, int end) {
  if (surface.shown_on == nullptr) return;
  start = greater(start, 0);  // This keeps the length from overflowing.
  const Interval columns = clip_span(start, end - start, band.left, band.right);
  if (!columns.is_empty())
    record_change(surface, columns.first, band.top, columns.last, band.bottom);
}

}  // namespace detail
}  // namespace monopage
