// Filling shapes with an 8x8 pattern. The pattern is aligned to the canvas, not to the shape, so it
// continues without a break across neighbouring shapes. `Ink::copy` and `Ink::copy_inverse` also
// draw the pattern's pixels that are off.
//
//     fill_rect(canvas, {0, 0, 64, 16}, Pattern::grey(25));
//     fill_circle(canvas, {96, 32}, 20, Pattern(1, 2, 4, 8, 16, 32, 64, 128));
#pragma once

#include "detail/bitmaps/painter.hpp"
#include "detail/canvas/pattern.hpp"
#include "shapes.hpp"

namespace monopage {

MONOPAGE_INLINE void fill_rect(Canvas& canvas, Rect area, const Pattern& pattern,
                               Ink ink = Ink::set) {
  detail::paint_pattern(detail::surface_of(canvas), area, pattern,
                        detail::painter_for<detail::Memory::ram>(ink));
}
void fill_rounded_rect(Canvas& canvas, Rect area, int radius, const Pattern& pattern,
                       Ink ink = Ink::set);
void fill_circle(Canvas& canvas, Point centre, int radius, const Pattern& pattern,
                 Ink ink = Ink::set);
void fill_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, const Pattern& pattern,
                  Ink ink = Ink::set);
void fill_sector(Canvas& canvas, Point centre, int radius, int start_degrees, int sweep_degrees,
                 const Pattern& pattern, Ink ink = Ink::set);
void fill_triangle(Canvas& canvas, Point a, Point b, Point c, const Pattern& pattern,
                   Ink ink = Ink::set);
void fill_polygon(Canvas& canvas, const Point* points, size_t count, const Pattern& pattern,
                  Ink ink = Ink::set);

}  // namespace monopage
