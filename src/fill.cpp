#include "fill.hpp"

#include <monopage/shapes.hpp>

namespace monopage {
namespace detail {
namespace {

MONOPAGE_NOINLINE void ink_run(uint8_t* target, unsigned count, Small force, Small flip) {
  ink_bytes(target, count, force, flip);
}

}  // namespace

void fill_box(Surface& surface, Small left, Small top, Small right, Small bottom, Solid ink) {
  mark(surface, left, top, right, bottom);
  uint8_t* target = byte_at(surface, top / 8, left);
  const unsigned count = to_small(right - left) + 1U;
  Small rows = rows_from(top);
  for (Small later = pages_between(top, bottom);; --later, target += surface.stride, rows = 0xFF) {
    if (later == 0) rows = to_small(rows & rows_to(bottom));
    if ((rows & ink.force) == 0xFF) {
      fill_bytes(target, count, ink.flip ^ 0xFF);
    } else {
      ink_run(target, count, rows & ink.force, rows & ink.flip);
    }
    if (later == 0) return;
  }
}

void fill_column(Surface& surface, Small x, Small top, Small bottom, Solid ink) {
  uint8_t* target = byte_at(surface, top / 8, x);
  Small rows = rows_from(top);
  for (Small later = pages_between(top, bottom); later != 0; --later) {
    ink_rows(target, rows, ink);
    target += surface.stride;
    rows = 0xFF;
  }
  ink_rows(target, rows & rows_to(bottom), ink);
  mark(surface, x, top, x, bottom);
}

void ink_pixel(Surface& surface, int x, int y, Solid ink) {
  if (!contains(surface.clip, x, y)) return;
  const auto column = to_small(x);
  const auto page = to_small(to_small(y) / 8);
  const Small bit = row_bit(to_small(y));
  ink_rows(byte_at(surface, page, column), bit, ink);
  if (surface.shown_on != nullptr) widen(surface.changes[page], column, column, bit);
}

void ink_hline(Surface& surface, int x, int y, int width, Solid ink) {
  Small left, right;
  if (y < surface.clip.top || y > surface.clip.bottom ||
      !clip_span(x, width, surface.clip.left, surface.clip.right, left, right)) {
    return;
  }
  const auto page = to_small(to_small(y) / 8);
  const Small bit = row_bit(to_small(y));
  if (surface.shown_on != nullptr) widen(surface.changes[page], left, right, bit);
  ink_run(byte_at(surface, page, left), to_small(right - left) + 1U, bit & ink.force,
          bit & ink.flip);
}

void ink_vline(Surface& surface, int x, int y, int height, Solid ink) {
  Small top, bottom;
  if (x >= surface.clip.left && x <= surface.clip.right &&
      clip_span(y, height, surface.clip.top, surface.clip.bottom, top, bottom)) {
    fill_column(surface, to_small(x), top, bottom, ink);
  }
}

void ink_rect(Surface& surface, int x, int y, int width, int height, Solid ink) {
  Small left, top, right, bottom;
  if (clip_span(x, width, surface.clip.left, surface.clip.right, left, right) &&
      clip_span(y, height, surface.clip.top, surface.clip.bottom, top, bottom)) {
    fill_box(surface, left, top, right, bottom, ink);
  }
}

}  // namespace detail

void draw_rect(Canvas& canvas, Rect area, Ink ink) {
  if (area.width <= 2 || area.height <= 2) return fill_rect(canvas, area, ink);
  const int below_top = detail::advanced(area.y, 1);
  draw_hline(canvas, {area.x, area.y}, area.width, ink);
  draw_hline(canvas, {area.x, detail::advanced(area.y, area.height - 1)}, area.width, ink);
  draw_vline(canvas, {area.x, below_top}, area.height - 2, ink);
  draw_vline(canvas, {detail::advanced(area.x, area.width - 1), below_top}, area.height - 2, ink);
}

}  // namespace monopage
