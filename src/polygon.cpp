#include "edge.hpp"
#include "fill.hpp"
#include "stencil.hpp"

namespace monopage {
namespace detail {
namespace {

/// Joins `start` to the first point, and each point to the next.
void join(Canvas& canvas, Point start, const Point* points, size_t count, Ink ink) {
  for (const Point* point = points; point != points + count; start = *point++) {
    draw_line(canvas, start, *point, ink);
  }
}

/// Lines share pixels at their joints and crossings, which only `invert` would show.
void join_once(Canvas& canvas, Point start, const Point* points, size_t count, Ink ink) {
  if (ink != Ink::invert) return join(canvas, start, points, count, ink);
  for (Stencil stencil(canvas, bounds_of(points, count)); stencil.next();
       stencil.print(nullptr, ink)) {
    join(stencil.canvas(), start, points, count, Ink::set);
  }
}

/// Flips all that lies below the line. What is flipped an odd number of times is inside.
void flip_below(Surface& surface, Point left, Point right) {
  if (right.x < left.x) exchange(left, right);
  int x = greater<int>(left.x, surface.clip.left);
  const int end = lesser<int>(right.x, surface.clip.right + 1);
  if (x >= end) return;
  Edge edge;
  edge.start(left, right, Side::upper, x);
  for (; x != end; ++x) {
    clip_column(surface, to_small(x), edge.take(x), max_coordinate, Solid(Ink::invert));
  }
}

}  // namespace

void stencil_polygon(Canvas& canvas, const Point* points, size_t count, const Pattern* pattern,
                     Ink ink) {
  for (Stencil stencil(canvas, bounds_of(points, count)); stencil.next();
       stencil.print(pattern, ink)) {
    const Point last = points[count - 1];
    for (size_t index = 0; index != count; ++index) {
      flip_below(surface_of(stencil.canvas()), index == 0 ? last : points[index - 1],
                 points[index]);
    }
    join(stencil.canvas(), last, points, count, Ink::set);
  }
}

}  // namespace detail

void draw_polyline(Canvas& canvas, const Point* points, size_t count, Ink ink) {
  if (count != 0) detail::join_once(canvas, points[0], points, count, ink);
}

void draw_polygon(Canvas& canvas, const Point* points, size_t count, Ink ink) {
  if (count != 0) detail::join_once(canvas, points[count - 1], points, count, ink);
}

void draw_triangle(Canvas& canvas, Point a, Point b, Point c, Ink ink) {
  const Point corners[] = {a, b, c};
  draw_polygon(canvas, corners, 3, ink);
}

void fill_polygon(Canvas& canvas, const Point* points, size_t count, Ink ink) {
  detail::stencil_polygon(canvas, points, count, nullptr, ink);
}

}  // namespace monopage
