// Lines and shapes. Every coordinate is valid, and clipping is exact: the visible pixels are the
// same as they would be on a larger canvas. One call inks each pixel only once, so on a blank
// canvas `Ink::invert` gives the same picture as `Ink::set`. An outline is the edge of the filled
// shape with the same arguments.
#pragma once

#include <stddef.h>

#include "canvas.hpp"
#include "detail/shapes/line.hpp"
#include "ink.hpp"

namespace monopage {

MONOPAGE_INLINE void draw_pixel(Canvas& canvas, Point at, Ink ink = Ink::set) {
  detail::ink_pixel(detail::surface_of(canvas), at.x, at.y, ink);
}

/// Draws `width` pixels from `at` to the right. It draws nothing if `width` is 0 or negative.
MONOPAGE_INLINE void draw_hline(Canvas& canvas, Point at, int width, Ink ink = Ink::set) {
  detail::ink_hline(detail::surface_of(canvas), at.x, at.y, width, detail::solid(ink));
}

/// Draws `height` pixels from `at` downwards. It draws nothing if `height` is 0 or negative.
MONOPAGE_INLINE void draw_vline(Canvas& canvas, Point at, int height, Ink ink = Ink::set) {
  detail::ink_vline(detail::surface_of(canvas), at.x, at.y, height, detail::solid(ink));
}

/// Both ends are drawn. Swapping `from` and `to` gives the same pixels.
MONOPAGE_INLINE void draw_line(Canvas& canvas, Point from, Point to, Ink ink = Ink::set) {
  detail::ink_line(detail::surface_of(canvas), from.x, from.y, to.x, to.y, detail::solid(ink));
}

/// The width and dashes of a line.
///
///     draw_line(canvas, {0, 0}, {127, 40}, Stroke(3).dashed(6, 2));
class Stroke {
 public:
  /// `width` is 1 to 255 pixels, measured at right angles to the line. A smaller width draws
  /// nothing, and a larger one counts as 255.
  constexpr explicit Stroke(int width = 1) : Stroke(width, 1, 0) {}

  /// Returns a stroke that draws `dash` pixels and then skips `gap` pixels, repeatedly. Each is at
  /// most 255. They are counted along the line's longer axis, from its start.
  constexpr Stroke dashed(int dash, int gap) const { return {width_, dash, gap}; }

  constexpr int width() const { return width_; }
  constexpr int dash() const { return dash_; }
  constexpr int gap() const { return gap_; }

 private:
  constexpr Stroke(int width, int dash, int gap)
      : width_(limited(width)), dash_(limited(dash)), gap_(limited(gap)) {}
  static constexpr uint8_t limited(int value) {
    return static_cast<uint8_t>(value < 0 ? 0 : value > 255 ? 255 : value);
  }

  uint8_t width_;
  uint8_t dash_;
  uint8_t gap_;
};

/// Draws a thick or dashed line with square ends. If the width is even, the extra pixel is below
/// the line or to its right.
void draw_line(Canvas& canvas, Point from, Point to, Stroke stroke, Ink ink = Ink::set);

/// Joins each of the `count` points, which are in RAM, to the next.
void draw_polyline(Canvas& canvas, const Point* points, size_t count, Ink ink = Ink::set);

void draw_rect(Canvas& canvas, Rect area, Ink ink = Ink::set);
MONOPAGE_INLINE void fill_rect(Canvas& canvas, Rect area, Ink ink = Ink::set) {
  detail::ink_area(detail::surface_of(canvas), area, ink);
}

/// The corners are quarters of a circle. A `radius` that is too large is reduced until it fits.
void draw_rounded_rect(Canvas& canvas, Rect area, int radius, Ink ink = Ink::set);
void fill_rounded_rect(Canvas& canvas, Rect area, int radius, Ink ink = Ink::set);

/// A circle is `2 * radius + 1` pixels across. A radius outside 0 to 32767 draws nothing.
void draw_circle(Canvas& canvas, Point centre, int radius, Ink ink = Ink::set);
void fill_circle(Canvas& canvas, Point centre, int radius, Ink ink = Ink::set);

void draw_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, Ink ink = Ink::set);
void fill_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, Ink ink = Ink::set);

/// Draws the part of `draw_circle` that starts at `start_degrees` and covers `sweep_degrees`. Angle
/// 0 points to the right, and angles increase clockwise. A negative sweep goes anticlockwise, and a
/// sweep of 0 draws nothing.
void draw_arc(Canvas& canvas, Point centre, int radius, int start_degrees, int sweep_degrees,
              Ink ink = Ink::set);

/// Fills the part of `fill_circle` between the angles of `draw_arc`, which is its curved edge. Like
/// the arc it includes both ends, so neighbouring sectors leave no gap. They share only the centre
/// and any pixels that lie exactly on the line between them.
void fill_sector(Canvas& canvas, Point centre, int radius, int start_degrees, int sweep_degrees,
                 Ink ink = Ink::set);

void draw_triangle(Canvas& canvas, Point a, Point b, Point c, Ink ink = Ink::set);
void fill_triangle(Canvas& canvas, Point a, Point b, Point c, Ink ink = Ink::set);

/// Like `draw_polyline`, and also joins the last point to the first. Where the outline crosses
/// itself, the fill follows the even-odd rule.
void draw_polygon(Canvas& canvas, const Point* points, size_t count, Ink ink = Ink::set);
void fill_polygon(Canvas& canvas, const Point* points, size_t count, Ink ink = Ink::set);

}  // namespace monopage
