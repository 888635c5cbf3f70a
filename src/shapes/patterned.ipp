// The round and slanted shapes of <monopage/pattern.hpp>. Each is first drawn solid on a Stencil,
// and the pattern is then drawn wherever the stencil's pixels are on.
#include "stencil.hpp"

namespace monopage {
namespace detail {
namespace {

Stencil::Bounds around(Point centre, int radius_x, int radius_y) {
  if (!is_radius(radius_x) || !is_radius(radius_y)) return {0, 0, -1, -1};
  return {centre.x < 0 ? 0 : centre.x - radius_x, centre.y < 0 ? 0 : centre.y - radius_y,
          advanced(centre.x, radius_x), advanced(centre.y, radius_y)};
}

}  // namespace
}  // namespace detail

void fill_rounded_rect(Canvas& canvas, Rect area, int radius, const Pattern& pattern, Ink ink) {
  using namespace detail;
  if (area.width <= 0 || area.height <= 0) return;
  for (Stencil stencil(canvas, {area.x, area.y, advanced(area.x, area.width - 1),
                                advanced(area.y, area.height - 1)});
       stencil.next(); stencil.print(pattern, ink)) {
    fill_rounded_rect(stencil.canvas(), area, radius);
  }
}

void fill_circle(Canvas& canvas, Point centre, int radius, const Pattern& pattern, Ink ink) {
  for (detail::Stencil stencil(canvas, detail::around(centre, radius, radius)); stencil.next();
       stencil.print(pattern, ink)) {
    fill_circle(stencil.canvas(), centre, radius);
  }
}

void fill_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, const Pattern& pattern,
                  Ink ink) {
  for (detail::Stencil stencil(canvas, detail::around(centre, radius_x, radius_y)); stencil.next();
       stencil.print(pattern, ink)) {
    fill_ellipse(stencil.canvas(), centre, radius_x, radius_y);
  }
}

void fill_sector(Canvas& canvas, Point centre, int radius, int start_degrees, int sweep_degrees,
                 const Pattern& pattern, Ink ink) {
  for (detail::Stencil stencil(canvas, detail::around(centre, radius, radius)); stencil.next();
       stencil.print(pattern, ink)) {
    fill_sector(stencil.canvas(), centre, radius, start_degrees, sweep_degrees);
  }
}

void fill_triangle(Canvas& canvas, Point a, Point b, Point c, const Pattern& pattern, Ink ink) {
  const Point corners[] = {a, b, c};
  for (detail::Stencil stencil(canvas, detail::bounds_of(corners, 3)); stencil.next();
       stencil.print(pattern, ink)) {
    fill_triangle(stencil.canvas(), a, b, c);
  }
}

void fill_polygon(Canvas& canvas, const Point* points, size_t count, const Pattern& pattern,
                  Ink ink) {
  for (detail::Stencil stencil(canvas, detail::bounds_of(points, count)); stencil.next();
       stencil.print(pattern, ink)) {
    detail::stencil_polygon(stencil, points, count);
  }
}

}  // namespace monopage
