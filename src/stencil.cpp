#include "stencil.hpp"

#include "kernels.hpp"

namespace monopage {
namespace detail {

Stencil::Stencil(Canvas& target, Bounds bounds)
    : target_(surface_of(target)), area_(target_.clip), tile_(max_canvas_size, max_canvas_size) {
  const bool shows = narrow(area_, bounds.left, bounds.top, bounds.right, bounds.bottom);
  next_left_ = shows && area_.top <= area_.bottom ? area_.left : max_canvas_size;
}

bool Stencil::next() {
  if (next_left_ > area_.right) return false;
  // A tile is as high as the shape and as wide as the storage then allows.
  int columns = storage_bytes;
  for (Small later = pages_between(area_.top, area_.bottom); later != 0; later /= 2) columns /= 2;
  Box box = area_;
  box.left = static_cast<uint8_t>(next_left_);
  next_left_ += columns;
  if (next_left_ <= box.right) box.right = static_cast<uint8_t>(next_left_ - 1);
  tile_.move_to(storage_, make_box(box.left, box.top & 0xF8U, box.right, box.bottom));
  surface_of(tile_).clip = box;
  return true;
}

void Stencil::print(const Pattern* pattern, Ink ink) {
  const Box box = surface_of(tile_).clip;
  const uint8_t* shape = storage_;
  for (Small page = box.top / 8; page <= box.bottom / 8U; ++page) {
    const uint8_t* const end = shape + surface_of(tile_).stride;
    PageChange change = {0xFF, 0, 0};
    uint8_t* const row = byte_at(target_, page, 0);
    for (Small x = box.left; shape != end; ++x) {
      const uint8_t covered = *shape++;
      if (covered == 0) continue;
      const uint8_t on = pattern == nullptr ? covered : covered & pattern->column(x);
      row[x] = combine(ink, row[x], on, covered);
      widen(change, x, x, covered);
    }
    if (target_.shown_on != nullptr) {
      widen(target_.changes[page], change.left, change.right, change.rows);
    }
  }
}

Stencil::Bounds bounds_of(const Point* points, size_t count) {
  Stencil::Bounds bounds = {max_coordinate, max_coordinate, -1, -1};
  for (const Point* point = points; point != points + count; ++point) {
    bounds = {lesser<int>(bounds.left, point->x), lesser<int>(bounds.top, point->y),
              greater<int>(bounds.right, point->x), greater<int>(bounds.bottom, point->y)};
  }
  return bounds;
}

}  // namespace detail
}  // namespace monopage
