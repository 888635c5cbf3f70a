#include <monopage/shapes.hpp>

#include "divide.hpp"
#include "edge.hpp"
#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

MONOPAGE_INLINE void order(Point& upper, Point& lower) {
  if (lower.y < upper.y || (lower.y == upper.y && lower.x < upper.x)) {
    exchange(upper.x, lower.x);
    exchange(upper.y, lower.y);
  }
}

/// A column as a number from 0 to 65,535.
MONOPAGE_INLINE unsigned unsigned_column(Point point) {
  return distance(-max_coordinate - 1, point.x);
}

/// A triangle on its way to the canvas, up to `pass_columns` at a time.
struct Pass {
  Small left;
  Small columns;
  Small top;
  Small bottom;
  int bend;           ///< The first row of the last edge
  EdgeWalk edges[3];  ///< The straight side, and the other above and below its bend
};

MONOPAGE_NOINLINE void fill_pages(Pass& pass, Surface& surface, uint8_t* rows_crossed, Solid ink) {
  for (Small y = pass.top;; y = to_small((y | 7) + 1)) {
    const bool is_last = to_small(y | 7) >= pass.bottom;
    Small rows = rows_from(y);
    if (is_last) rows = to_small(rows & rows_to(pass.bottom));
    Small below = 0;
    if (pass.bend <= static_cast<int>(y | 7)) {
      below = pass.bend <= static_cast<int>(y) ? rows : rows & rows_from(to_small(pass.bend));
    }

    Crossings crossings = {rows_crossed, pass.columns, 0xFF, 0};
    Small edge_rows = rows;
    Small later_rows = rows ^ below;
    for (EdgeWalk* edge = pass.edges; (edge_rows | later_rows) != 0; ++edge) {
      if (edge_rows != 0) cross_rows(*edge, crossings, edge_rows);
      edge_rows = later_rows;
      later_rows = below;
      below = 0;
    }

    const Small count = to_small(crossings.last - crossings.first);
    const Small left = to_small(pass.left + crossings.first);
    uint8_t* const crossed = crossings.rows + crossings.first;
    crossed[count] = 0;
    if (count != 0) {
      ink_between(byte_at(surface, y / 8, left), crossed, count, force_of(ink), flip_of(ink));
      mark_page(surface, y / 8, left, to_small(left + count - 1), rows);
    }
    if (is_last) return;
  }
}

/// The buffer has a frame to itself, since an AVR reaches only the first 64 bytes of one cheaply.
MONOPAGE_NOINLINE void fill_pass(Pass& pass, Surface& surface, Solid ink) {
  uint8_t rows_crossed[pass_columns + 1] MONOPAGE_WORD_ALIGNED;
  fill_bytes(rows_crossed, sizeof rows_crossed, 0);
  fill_pages(pass, surface, rows_crossed, ink);
}

}  // namespace
}  // namespace detail

MONOPAGE_NOINLINE void fill_triangle(Canvas& canvas, Point a, Point b, Point c, Ink ink) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  order(a, b);
  order(b, c);
  order(a, b);
  const int top = greater<int>(a.y, surface.clip.top);
  const int bottom = lesser<int>(c.y, surface.clip.bottom);
  if (top > bottom) return;

  // One side runs straight from a to c, and the other bends at b.
  const bool bends_left = product(unsigned_column(b), distance(a.y, c.y)) <=
                          product(unsigned_column(a), distance(b.y, c.y)) +
                              product(unsigned_column(c), distance(a.y, b.y));
  const Side bent = bends_left ? Side::left : Side::right;
  Pass pass;
  pass.top = to_small(top);
  pass.bottom = to_small(bottom);
  // In b's own row, the line from a reaches further out unless it is at its furthest in b.
  pass.bend = (bends_left ? b.x > a.x : b.x < a.x) ? advanced(b.y, 1) : b.y;
  for (Small left = surface.clip.left;; left = to_small(left + pass_columns)) {
    const Small later_columns = to_small(surface.clip.right - left);
    pass.left = left;
    pass.columns = to_small(lesser<Small>(later_columns, pass_columns - 1) + 1);
    start_edge(pass.edges[0], a, c, bends_left ? Side::right : Side::left, pass.top, left);
    start_edge(pass.edges[1], a, b, bent, pass.top, left);
    start_edge(pass.edges[2], b, c, bent, to_small(greater(top, lesser(pass.bend, 255))), left);
    fill_pass(pass, surface, solid(ink));
    if (later_columns < pass_columns) return;
  }
}

}  // namespace monopage
