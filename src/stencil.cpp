#include "stencil.hpp"

#include "fill.hpp"

namespace monopage {
namespace detail {

Stencil::Stencil(Canvas& target, Bounds bounds)
    : target_(surface_of(target)), area_(target_.clip), tile_(max_canvas_size, max_canvas_size) {
  const bool shows = narrow(area_, bounds.left, bounds.top, bounds.right, bounds.bottom);
  next_left_ = shows ? area_.left : max_canvas_size;
  next_top_ = area_.top;
}

bool Stencil::next() {
  if (next_top_ > area_.bottom) {
    next_top_ = area_.top;
    next_left_ += pass_columns;
  }
  if (next_left_ > area_.right) return false;
  const Box box = make_box(to_small(next_left_), to_small(next_top_),
                           to_small(lesser<int>(next_left_ + pass_columns - 1, area_.right)),
                           to_small(lesser<int>(next_top_ | 7, area_.bottom)));
  next_top_ = box.bottom + 1;
  tile_.move_to(storage_, make_box(box.left, box.top & 0xF8U, box.right, box.bottom));
  surface_of(tile_).clip = box;
  return true;
}

void Stencil::enclose(const Point* points, size_t count) {
  const Box box = surface_of(tile_).clip;
  Crossings crossings = {storage_, to_small(box.right - box.left + 1), 0, 0};
  storage_[crossings.columns] = 0;
  for (size_t index = 0; index != count; ++index) {
    const Point* top = points + index;
    const Point* bottom = points + (index == 0 ? count : index) - 1;
    if (bottom->y < top->y) exchange(top, bottom);
    Box crossed = box;
    if (bottom->y <= box.top || !narrow(crossed, box.left, top->y, box.right, bottom->y - 1))
      continue;
    if (crossed.top > crossed.bottom) continue;
    EdgeWalk edge;
    start_edge(edge, *top, *bottom, bottom->x < top->x ? Side::left : Side::right, crossed.top,
               box.left);
    cross_rows(edge, crossings, rows_from(crossed.top) & rows_to(crossed.bottom));
  }
  for (Small index = 1; index < crossings.columns; ++index) storage_[index] ^= storage_[index - 1];
}

void Stencil::print(const Pattern* pattern, Ink ink) {
  const Box box = surface_of(tile_).clip;
  const uint8_t* first = storage_;
  const uint8_t* last = storage_ + (box.right - box.left);
  while (*first == 0) {
    if (first++ == last) return;
  }
  while (*last == 0) --last;
  const Small left = to_small(box.left + (first - storage_));
  const auto count = static_cast<unsigned>(last - first + 1);
  mark(target_, left, box.top, to_small(left + count - 1), box.bottom);
  uint8_t* target = byte_at(target_, box.top / 8, left);
  if (pattern == nullptr) {
    const Solid pen = solid(ink);
    for (const uint8_t* shape = first; shape <= last; ++shape, ++target)
      *target = inked(*target, *shape, pen);
    return;
  }
  const Blend blend(ink);
  for (Small x = left; first <= last; ++first, ++target)
    *target = blend(*target, pattern->column(x++), *first);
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
