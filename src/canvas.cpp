#include <monopage/canvas.hpp>

#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

constexpr Box no_pixels = {1, 1, 0, 0};

}  // namespace

bool narrow(Box& box, Rect area) {
  Small left, top, right, bottom;
  if (!clip_span(area.x, area.width, box.left, box.right, left, right) ||
      !clip_span(area.y, area.height, box.top, box.bottom, top, bottom)) {
    box = no_pixels;
    return false;
  }
  box = make_box(left, top, right, bottom);
  return true;
}

void record_change(Surface& surface, Small left, Small top, Small right, Small bottom) {
  PageChange* change = surface.changes + top / 8;
  Small rows = rows_from(top);
  for (Small later = pages_between(top, bottom);; --later, ++change, rows = 0xFF) {
    if (later == 0) rows = to_small(rows & rows_to(bottom));
    widen(*change, left, right, rows);
    if (later == 0) return;
  }
}

void hold(Surface& surface, uint8_t* storage, Box held) {
  const unsigned stride = held.right - held.left + 1U;
  surface.stride = static_cast<uint16_t>(stride);
  surface.origin = reinterpret_cast<uintptr_t>(storage) - held.top / 8U * stride - held.left;
  surface.clip = surface.held = held;
  fill_bytes(storage, (pages_between(held.top, held.bottom) + 1U) * stride, 0);
}

MONOPAGE_NOINLINE void fill_bytes(uint8_t* target, unsigned count, Small value) {
  store_bytes(target, count, value);
}

}  // namespace detail

Canvas::Canvas(uint8_t* storage, int width, int height) : Canvas(width, height, nullptr) {
  if (storage == nullptr || width < 1 || width > detail::max_canvas_size || height < 1 ||
      height > detail::max_canvas_size) {
    surface_.origin = 0;
    surface_.stride = 0;
    surface_.last_column = surface_.last_row = 0;
    surface_.clip = surface_.held = detail::no_pixels;
    return;
  }
  surface_.changes =
      reinterpret_cast<detail::PageChange*>(storage + width * detail::page_count(height));
  detail::hold(surface_, storage, {0, 0, surface_.last_column, surface_.last_row});
}

bool Canvas::pixel(Point at) const {
  if (!detail::contains(surface_.held, at.x, at.y)) return false;
  const auto y = static_cast<detail::Small>(at.y);
  return (*detail::byte_at(surface_, y / 8, static_cast<detail::Small>(at.x)) &
          detail::row_bit(y)) != 0;
}

void Canvas::set_clip(Rect area) {
  reset_clip();
  detail::narrow(surface_.clip, area);
}

Rect Canvas::clip() const {
  const detail::Box box = surface_.clip;
  if (detail::is_empty(box)) return {};
  return {box.left, box.top, box.right - box.left + 1, box.bottom - box.top + 1};
}

void Canvas::invalidate(Rect area) {
  detail::Box box = surface_.held;
  if (detail::narrow(box, area)) detail::mark(surface_, box.left, box.top, box.right, box.bottom);
}

void clear(Canvas& canvas) {
  detail::Surface& surface = detail::surface_of(canvas);
  const detail::Box box = surface.clip;
  if (detail::is_empty(box)) return;
  if (detail::is_clipped(surface)) {
    detail::fill_box(surface, box.left, box.top, box.right, box.bottom, detail::Solid(Ink::clear));
    return;
  }
  surface.shown_on = nullptr;
  detail::fill_bytes(detail::byte_at(surface, box.top / 8, box.left),
                     (detail::pages_between(box.top, box.bottom) + 1U) * surface.stride, 0);
}

}  // namespace monopage
