// Clipping and recording boxes of pixels. Nothing here can overflow, even where `int` has 16 bits.
#pragma once

#include <monopage/detail/canvas/surface.hpp>

#include "../kernels/kernels.hpp"

namespace monopage {
namespace detail {

/// Clips the `length` pixels that begin at `start` to the range from `low` to `high`. It cannot
/// overflow a 16-bit int.
MONOPAGE_INLINE Interval clip_span_inline(int start, int length, Small low, Small high) {
  if (length <= 0 || start > static_cast<int>(high)) return {1, 0};
  // `start` is at most 255 here, so the sum can only overflow upwards, and it is then still correct
  // as an unsigned number.
  const unsigned last = static_cast<unsigned>(start) + static_cast<unsigned>(length - 1);
  if (start < 0 && static_cast<int>(last) < 0) return {1, 0};
  return {start < static_cast<int>(low) ? low : to_small(start),
          last > high ? high : to_small(last)};
}

/// Clips the pixels from `first` to `last` in the same way. Requires `first <= last`.
inline Interval clip_ends(int first, int last, Small low, Small high) {
  if (first > static_cast<int>(high) || last < static_cast<int>(low)) return {1, 0};
  if (first > static_cast<int>(low)) low = to_small(first);
  if (last < static_cast<int>(high)) high = to_small(last);
  return {low, high};
}

/// `clip_span` is `clip_span_inline` for callers where speed matters less. On AVR they share one
/// copy of it.
#if defined(__AVR__)
#define MONOPAGE_SHARED_ON_AVR MONOPAGE_NOINLINE inline
#else
#define MONOPAGE_SHARED_ON_AVR MONOPAGE_INLINE
#endif
MONOPAGE_SHARED_ON_AVR Interval clip_span(int start, int length, Small low, Small high) {
  return clip_span_inline(start, length, low, high);
}

MONOPAGE_INLINE Box make_box(Small left, Small top, Small right, Small bottom) {
  return {static_cast<uint8_t>(left), static_cast<uint8_t>(top), static_cast<uint8_t>(right),
          static_cast<uint8_t>(bottom)};
}

/// Testing the columns is enough, because `narrow` makes an empty box empty in both directions.
MONOPAGE_INLINE bool is_empty(const Box& box) {
  return box.left > box.right;
}

/// Whether `value` lies from `low` to `high`.
MONOPAGE_INLINE bool within(int value, Small low, Small high) {
  if (sizeof(Small) == 1 && static_cast<unsigned>(value) > 0xFF) return false;
  return to_small(value) >= low && to_small(value) <= high;
}

MONOPAGE_INLINE bool contains(const Box& box, int x, int y) {
  return within(x, box.left, box.right) && within(y, box.top, box.bottom);
}

/// Reduces `box` to its overlap with the given edges, which are inclusive. Returns false if there
/// is no overlap.
MONOPAGE_INLINE bool narrow(Box& box, int left, int top, int right, int bottom) {
  if (left > box.right || top > box.bottom || right < box.left || bottom < box.top) return false;
  if (left > box.left) box.left = static_cast<uint8_t>(left);
  if (top > box.top) box.top = static_cast<uint8_t>(top);
  if (right < box.right) box.right = static_cast<uint8_t>(right);
  if (bottom < box.bottom) box.bottom = static_cast<uint8_t>(bottom);
  return !is_empty(box);
}

/// Whether any of the `height` rows from `y` down is within the clip.
MONOPAGE_INLINE bool shows_rows(const Surface& surface, int y, int height) {
  return has_storage(surface) &&
         !clip_span(y, height, surface.clip.top, surface.clip.bottom).is_empty();
}

MONOPAGE_INLINE bool is_clipped(const Surface& surface) {
  return surface.clip.left != surface.held.left || surface.clip.top != surface.held.top ||
         surface.clip.right != surface.held.right || surface.clip.bottom != surface.held.bottom;
}

/// The page of row `bottom` minus the page of row `top`.
MONOPAGE_INLINE Small pages_between(Small top, Small bottom) {
  return to_small(to_small((bottom | 7) - top) / 8);
}

MONOPAGE_SHARED_ON_AVR Row row_at(const Surface& surface, Small y) {
  return {byte_at(by_offset(surface), y / 8, 0), row_bit(y)};
}

MONOPAGE_INLINE void widen_columns(PageChange& change, Small left, Small right) {
  if (left < change.left) change.left = static_cast<uint8_t>(left);
  if (right > change.right) change.right = static_cast<uint8_t>(right);
}

MONOPAGE_INLINE void add_rows(PageChange& change, Small rows) {
  change.rows = static_cast<uint8_t>(change.rows | rows);
}

MONOPAGE_INLINE void widen(PageChange& change, Small left, Small right, Small rows) {
  widen_columns(change, left, right);
  add_rows(change, rows);
}

/// Like `record_change`, for the mask `rows` of one page.
void record_page(Surface& surface, Small page, Small left, Small right, Small rows);

MONOPAGE_INLINE void mark_page(Surface& surface, Small page, Small left, Small right, Small rows) {
  if (surface.shown_on != nullptr) record_page(surface, page, left, right, rows);
}

/// Narrows the clip to `area`, and returns the old clip, which the caller must give to
/// `change_clip`. A destructor could do that, but it would make a C program need the C++ runtime.
MONOPAGE_INLINE Box enter_clip(Surface& surface, const Rect& area) {
  const Box outer = surface.clip;
  narrow(surface.clip, area);
  surface.open_width = 0;
  return outer;
}

}  // namespace detail
}  // namespace monopage
