#include "kernels.hpp"
#include "stencil.hpp"

namespace monopage {
namespace detail {
namespace {

/// One column of Bayer's ordered dither, with `level` of the 64 pixels of the whole pattern on.
uint8_t grey_column(Small x, Small level) {
  Small column = 0;
  for (Small y = 0; y != 8; ++y) {
    Small rank = 0;
    for (Small bit = 1; bit != 8; bit = to_small(bit * 2)) {
      rank = to_small(rank * 4 + ((x ^ y) & bit ? 2 : 0) + (y & bit ? 1 : 0));
    }
    if (rank < level) column = to_small(column | row_bit(y));
  }
  return static_cast<uint8_t>(column);
}

Stencil::Bounds around(Point centre, int radius_x, int radius_y) {
  if (!is_radius(radius_x) || !is_radius(radius_y)) return {0, 0, -1, -1};
  return {centre.x < 0 ? 0 : centre.x - radius_x, centre.y < 0 ? 0 : centre.y - radius_y,
          advanced(centre.x, radius_x), advanced(centre.y, radius_y)};
}

}  // namespace
}  // namespace detail

Pattern Pattern::grey(int percent) {
  using namespace detail;
  const Small level = to_small((lesser(greater(percent, 0), 100) * 64 + 50) / 100);
  Pattern pattern(0, 0, 0, 0, 0, 0, 0, 0);
  for (Small x = 0; x != 8; ++x) pattern.columns_[x] = grey_column(x, level);
  return pattern;
}

void fill_rect(Canvas& canvas, Rect area, const Pattern& pattern, Ink ink) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  Box box = surface.clip;
  if (!narrow(box, area)) return;
  mark(surface, box.left, box.top, box.right, box.bottom);
  const int last_phase = lesser<int>(box.left + 7, box.right);
  for (int x = box.left; x <= last_phase; ++x) {
    // Every eighth column takes the same bits, so any ink comes down to two masks.
    const uint8_t on = pattern.column(static_cast<unsigned>(x));
    const auto from_off = combine<uint8_t>(ink, 0, on, 0xFF);
    const auto forced = static_cast<uint8_t>(~(from_off ^ combine<uint8_t>(ink, 0xFF, on, 0xFF)));
    for (Small page = box.top / 8; page <= box.bottom / 8U; ++page) {
      const Small rows = rows_of_page(page, box.top, box.bottom);
      const Small force = forced & rows;
      const Small flip = (from_off ^ forced) & rows;
      uint8_t* byte = byte_at(surface, page, to_small(x));
      for (Small later = to_small(box.right - x) / 8;; --later, byte += 8) {
        *byte = static_cast<uint8_t>((*byte | force) ^ flip);
        if (later == 0) break;
      }
    }
  }
}

void fill_rounded_rect(Canvas& canvas, Rect area, int radius, const Pattern& pattern, Ink ink) {
  using namespace detail;
  if (area.width <= 0 || area.height <= 0) return;
  for (Stencil stencil(canvas, {area.x, area.y, advanced(area.x, area.width - 1),
                                advanced(area.y, area.height - 1)});
       stencil.next(); stencil.print(&pattern, ink)) {
    fill_rounded_rect(stencil.canvas(), area, radius);
  }
}

void fill_circle(Canvas& canvas, Point centre, int radius, const Pattern& pattern, Ink ink) {
  for (detail::Stencil stencil(canvas, detail::around(centre, radius, radius)); stencil.next();
       stencil.print(&pattern, ink)) {
    fill_circle(stencil.canvas(), centre, radius);
  }
}

void fill_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, const Pattern& pattern,
                  Ink ink) {
  for (detail::Stencil stencil(canvas, detail::around(centre, radius_x, radius_y)); stencil.next();
       stencil.print(&pattern, ink)) {
    fill_ellipse(stencil.canvas(), centre, radius_x, radius_y);
  }
}

void fill_triangle(Canvas& canvas, Point a, Point b, Point c, const Pattern& pattern, Ink ink) {
  const Point corners[] = {a, b, c};
  for (detail::Stencil stencil(canvas, detail::bounds_of(corners, 3)); stencil.next();
       stencil.print(&pattern, ink)) {
    fill_triangle(stencil.canvas(), a, b, c);
  }
}

void fill_polygon(Canvas& canvas, const Point* points, size_t count, const Pattern& pattern,
                  Ink ink) {
  detail::stencil_polygon(canvas, points, count, &pattern, ink);
}

}  // namespace monopage
