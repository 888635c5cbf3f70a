#include <monopage/canvas.hpp>

#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

constexpr Box no_pixels MONOPAGE_OWN_SECTION(no_pixels) = {1, 1, 0, 0};

}  // namespace

bool narrow(Box& box, const Rect& area) {
  const Interval columns = clip_span(area.x, area.width, box.left, box.right);
  const Interval rows = clip_span(area.y, area.height, box.top, box.bottom);
  const bool is_left = !columns.is_empty() && !rows.is_empty();
  box = is_left ? make_box(columns.first, rows.first, columns.last, rows.last) : no_pixels;
  return is_left;
}

void change_clip(Surface& its_surface, Box clip) {
  Surface& surface = by_offset(its_surface);
  surface.clip = clip;
  const bool is_open = surface.changes != nullptr && !is_clipped(surface);
  surface.open_width = static_cast<uint8_t>(is_open ? surface.stride : 0);
}

MONOPAGE_NOINLINE void record_change(Surface& surface, Small left, Small top, Small right,
                                     Small bottom) {
  PageChange* change = by_offset(surface).changes + top / 8;
  Small rows = rows_from(top);
  // From here on, `top` is the last row of the current page.
  for (top |= 7;; top = to_small(top + 8), ++change, rows = 0xFF) {
    widen_columns(*change, left, right);
    if (top >= bottom) break;
    add_rows(*change, rows);
  }
  add_rows(*change, rows & rows_to(bottom));
}

MONOPAGE_NOINLINE void record_page(Surface& surface, Small page, Small left, Small right,
                                   Small rows) {
  widen(by_offset(surface).changes[page], left, right, rows);
}

void hold(Surface& its_surface, uint8_t* storage, Small left, Small top, Small right,
          Small bottom) {
  Surface& surface = by_offset(its_surface);
  const unsigned stride = right - left + 1U;
  surface.stride = static_cast<uint16_t>(stride);
  surface.origin = reinterpret_cast<uintptr_t>(storage) - top / 8U * stride - left;
  surface.clip = make_box(left, top, right, bottom);
  surface.held = make_box(left, top, right, bottom);
  // This loop takes less code than `fill_bytes`, which many programs do not otherwise need.
  const uint8_t* const end = storage + (pages_between(top, bottom) + 1U) * stride;
  while (storage != end) *storage++ = 0;
}

}  // namespace detail

Canvas::Canvas(uint8_t* storage, int width, int height) : surface_() {
  if (storage == nullptr || width < 1 || width > detail::max_canvas_size || height < 1 ||
      height > detail::max_canvas_size) {
    return;
  }
  surface_.open_width = static_cast<uint8_t>(width);
  surface_.last_column = static_cast<uint8_t>(width - 1);
  surface_.last_row = static_cast<uint8_t>(height - 1);
  surface_.changes =
      reinterpret_cast<detail::PageChange*>(storage + width * detail::page_count(height));
  detail::hold(surface_, storage, 0, 0, surface_.last_column, surface_.last_row);
}

bool Canvas::pixel(Point at) const {
  if (!has_storage(surface_) || !detail::contains(surface_.held, at.x, at.y)) return false;
  const auto y = static_cast<detail::Small>(at.y);
  return (*detail::byte_at(surface_, y / 8, static_cast<detail::Small>(at.x)) &
          detail::row_bit(y)) != 0;
}

void Canvas::set_clip(Rect area) {
  detail::Box clip = surface_.held;
  detail::narrow(clip, area);
  detail::change_clip(surface_, clip);
}

Rect Canvas::clip() const {
  const detail::Box box = surface_.clip;
  if (detail::is_empty(box) || !has_storage(surface_)) return {};
  return {box.left, box.top, box.right - box.left + 1, box.bottom - box.top + 1};
}

void Canvas::invalidate(Rect area) {
  detail::Box box = surface_.held;
  if (detail::narrow(box, area)) detail::mark(surface_, box.left, box.top, box.right, box.bottom);
}

void clear(Canvas& canvas) {
  detail::Surface& surface = detail::surface_of(canvas);
  const detail::Box box = surface.clip;
  if (detail::is_clipped(surface)) {
    if (detail::is_empty(box)) return;
    detail::fill_box(surface, box.left, box.top, box.right, box.bottom, detail::Solid::clear);
    return;
  }
  if (!has_storage(surface)) return;
  surface.shown_on = nullptr;
  detail::fill_bytes(detail::byte_at(surface, box.top / 8, box.left),
                     (detail::pages_between(box.top, box.bottom) + 1U) * surface.stride, 0);
}

}  // namespace monopage
