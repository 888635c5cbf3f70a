// The widgets that are made of rectangles.
#include <monopage/widgets.hpp>

#include "area.hpp"

namespace monopage {
namespace detail {
namespace {

/// A gap of one pixel lies between a frame and its block, unless that would leave no block.
MONOPAGE_INLINE int block_margin(const Rect& area) {
  return area.width > 4 && area.height > 4 ? 2 : 1;
}

MONOPAGE_NOINLINE void fill_inset(Canvas& canvas, const Rect& area, int margin, Solid ink) {
  const Rect inner = inset(by_offset(area), margin);
  ink_rect(surface_of(canvas), inner.x, inner.y, inner.width, inner.height, ink);
}

}  // namespace

bool blank(Canvas& canvas, const Rect& area) {
  fill_inset(canvas, area, 0, Solid::clear);
  Box visible = surface_of(canvas).clip;
  return narrow(visible, area);
}

}  // namespace detail

void draw_check_box(Canvas& canvas, Rect area, bool is_checked) {
  if (area.width <= 0 || area.height <= 0) return;
  detail::fill_inset(canvas, area, 0, detail::Solid::set);
  detail::fill_inset(canvas, area, 1, detail::Solid::clear);
  if (is_checked) detail::fill_inset(canvas, area, detail::block_margin(area), detail::Solid::set);
}

void draw_progress_bar(Canvas& canvas, Rect area, int32_t value, int32_t maximum) {
  using namespace detail;
  draw_check_box(canvas, area, value > 0 && value >= maximum);
  if (value <= 0 || value >= maximum || area.width <= 2 || area.height <= 2) return;
  const Rect block = inset(area, block_margin(area));
  const int width =
      share(block.width, static_cast<uint32_t>(value), static_cast<uint32_t>(maximum));
  fill_rect(canvas, {block.x, block.y, lesser(width, block.width - 1), block.height});
}

void draw_scroll_bar(Canvas& canvas, Rect area, size_t first, size_t shown, size_t total) {
  using namespace detail;
  if (!blank(canvas, area)) return;
  if (shown >= total) return fill_rect(canvas, area);
  const bool lies_flat = area.width > area.height;
  const Thumb thumb =
      thumb_of(lies_flat ? area.width : area.height, lesser(first, total - shown), shown, total);
  if (lies_flat) {
    fill_rect(canvas, {area.x, centred(area.y, area.height, 1), area.width, 1});
    fill_rect(canvas, {advanced(area.x, thumb.offset), area.y, thumb.size, area.height});
  } else {
    fill_rect(canvas, {centred(area.x, area.width, 1), area.y, 1, area.height});
    fill_rect(canvas, {area.x, advanced(area.y, thumb.offset), area.width, thumb.size});
  }
}

}  // namespace monopage
