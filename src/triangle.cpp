#include <monopage/shapes.hpp>

#include "divide.hpp"
#include "edge.hpp"
#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

MONOPAGE_NOINLINE void order(Point& first, Point& second) {
  if (second.x < first.x || (second.x == first.x && second.y < first.y)) exchange(first, second);
}

/// A row as a number from 0 to 65,535.
MONOPAGE_INLINE unsigned unsigned_row(Point point) {
  return distance(-max_coordinate - 1, point.y);
}

}  // namespace
}  // namespace detail

void fill_triangle(Canvas& canvas, Point a, Point b, Point c, Ink ink) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  order(a, b);
  order(b, c);
  order(a, b);
  int x = greater<int>(a.x, surface.clip.left);
  const int right = lesser<int>(c.x, surface.clip.right);
  if (x > right) return;

  // One side runs straight from a to c, and the other bends at b.
  const bool bends_up =
      product(unsigned_row(b), distance(a.x, c.x)) <=
      product(unsigned_row(a), distance(b.x, c.x)) + product(unsigned_row(c), distance(a.x, b.x));
  const Side bent_side = bends_up ? Side::upper : Side::lower;
  Edge upper, lower;
  Edge& bent = bends_up ? upper : lower;
  (bends_up ? lower : upper).start(a, c, bends_up ? Side::lower : Side::upper, x);

  // In b's own column, the line from a reaches further out unless it is at its furthest in b.
  const bool ab_holds_b = bends_up ? b.y > a.y : b.y < a.y;
  const int bc_start = ab_holds_b ? advanced(b.x, 1) : b.x;
  if (x < bc_start) bent.start(a, b, bent_side, x);
  const Solid solid(ink);
  for (int restart = greater(x, bc_start); x <= right; ++x) {
    if (x == restart) bent.start(b, c, bent_side, x);
    const int top = upper.take(x);
    clip_column(surface, to_small(x), top, lower.take(x), solid);
  }
}

}  // namespace monopage
