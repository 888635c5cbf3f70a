#include <monopage/scroll.hpp>

#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

/// Where the rows of one page come from: `offset` rows down in page `upper`, and on into `lower`.
/// A page that lies outside `pages` only supplies rows that will be blank, so another stands in.
struct Origin {
  Small upper;
  Small lower;
  Small offset;

  Origin(Small page, int rows, const Box& pages) {
    const int top = page * 8 + rows;
    upper = to_small(greater<int>(top, pages.top) / 8);
    lower = to_small(lesser<int>(top + 7, pages.bottom) / 8);
    offset = to_small(top & 7);
  }
};

MONOPAGE_NOINLINE void move_page(Surface& surface, Small page, Small covered, const Origin& from) {
  uint8_t* target = byte_at(surface, page, surface.clip.left);
  const uint8_t* upper = byte_at(surface, from.upper, surface.clip.left);
  const uint8_t* lower = byte_at(surface, from.lower, surface.clip.left);
  const unsigned count = surface.clip.right - surface.clip.left + 1U;
  if (covered == 0xFF) {
    if (from.offset == 0) return copy_bytes<Memory::ram>(target, address_of(upper), count);
    return merge_rows(target, upper, lower, count, from.offset);
  }
  // The clip's edge runs through this page, and the rows beyond it stay.
  const Small shift = shift_by(to_small(-from.offset));
  for (const uint8_t* end = target + count; target != end; ++target) {
    const unsigned moved = shift_down(*upper++, shift) >> 8 | shift_down(*lower++, shift);
    *target = static_cast<uint8_t>(*target ^ ((*target ^ moved) & covered));
  }
}

/// The record is in screen coordinates, so it moves with the picture.
void move_change(PageChange* changes, Small page, Small arriving, const Origin& from) {
  const Small shift = shift_by(to_small(-from.offset));
  const PageChange upper = changes[from.upper];
  const PageChange lower = changes[from.lower];
  const auto upper_rows = to_small(shift_down(upper.rows, shift) >> 8 & arriving);
  const auto lower_rows = to_small(shift_down(lower.rows, shift) & arriving);
  PageChange& change = changes[page] = {0xFF, 0, 0};
  if (upper_rows != 0) widen(change, upper.left, upper.right, upper_rows);
  if (lower_rows != 0) widen(change, lower.left, lower.right, lower_rows);
}

}  // namespace
}  // namespace detail

void scroll(Canvas& canvas, int rows) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  const Box clip = surface.clip;
  const int extent = clip.bottom - clip.top;
  if (rows == 0) return;
  if (rows > extent || rows < -extent) return clear(canvas);

  // These rows take their pixels from others, and the rest are blanked.
  const auto top = to_small(rows > 0 ? clip.top : clip.top - rows);
  const auto bottom = to_small(rows > 0 ? clip.bottom - rows : clip.bottom);
  const bool by_start_line = surface.shown_on != nullptr && !is_clipped(surface);
  const Small later_pages = pages_between(top, bottom);
  for (Small step = 0; step <= later_pages; ++step) {
    const auto page = to_small(rows > 0 ? top / 8 + step : bottom / 8 - step);
    const Origin from(page, rows, clip);
    move_page(surface, page, rows_of_page(page, clip.top, clip.bottom), from);
    if (by_start_line) move_change(surface.changes, page, rows_of_page(page, top, bottom), from);
  }
  if (by_start_line) {
    surface.scrolled = static_cast<uint8_t>(surface.scrolled + rows);
  } else {
    mark(surface, clip.left, top, clip.right, bottom);
  }
  fill_box(surface, clip.left, to_small(rows > 0 ? bottom + 1 : clip.top), clip.right,
           to_small(rows > 0 ? clip.bottom : top - 1), Solid::clear);
}

void scroll_sideways(Canvas& canvas, int columns) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  const Box clip = surface.clip;
  const int extent = clip.right - clip.left;
  if (columns == 0) return;
  if (columns > extent || columns < -extent) return clear(canvas);

  // These columns take their pixels from others, and the rest are blanked.
  const auto left = to_small(columns > 0 ? clip.left : clip.left - columns);
  const auto right = to_small(columns > 0 ? clip.right - columns : clip.right);
  const unsigned count = right - left + 1U;
  for (Small page = clip.top / 8; page <= clip.bottom / 8U; ++page) {
    const Small covered = rows_of_page(page, clip.top, clip.bottom);
    uint8_t* target = byte_at(surface, page, left);
    const uint8_t* source = target + columns;
    if (columns > 0 && covered == 0xFF) {
      copy_bytes<Memory::ram>(target, address_of(source), count);
    } else if (columns > 0) {
      for (const uint8_t* end = target + count; target != end; ++target) {
        *target = static_cast<uint8_t>(*target ^ ((*target ^ *source++) & covered));
      }
    } else {
      source += count;
      for (uint8_t* byte = target + count; byte != target;) {
        --byte;
        *byte = static_cast<uint8_t>(*byte ^ ((*byte ^ *--source) & covered));
      }
    }
  }
  mark(surface, left, clip.top, right, clip.bottom);
  fill_box(surface, to_small(columns > 0 ? right + 1 : clip.left), clip.top,
           to_small(columns > 0 ? clip.right : left - 1), clip.bottom, Solid::clear);
}

}  // namespace monopage
