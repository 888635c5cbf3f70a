// Filling shapes with an 8x8 pattern. The pattern is fixed to the canvas, so neighbouring shapes
// join without a seam. The opaque inks also draw its pixels that are off.
#pragma once

#include "detail/painter.hpp"
#include "shapes.hpp"

namespace monopage {

class Pattern {
 public:
  /// Eight columns from left to right, bit 0 on top.
  constexpr Pattern(uint8_t c0, uint8_t c1, uint8_t c2, uint8_t c3, uint8_t c4, uint8_t c5,
                    uint8_t c6, uint8_t c7)
      : columns_{c0, c1, c2, c3, c4, c5, c6, c7} {}

  /// An even spread with `percent` of the pixels on, from 0 to 100 in 64 steps.
  ///
  ///     fill_rect(canvas, {0, 0, 64, 16}, Pattern::grey(25));
  static Pattern grey(int percent);

  /// The byte for column `x` of the canvas.
  constexpr uint8_t column(unsigned x) const { return columns_[x % 8]; }

 private:
  uint8_t columns_[8];
};

namespace detail {
void paint_pattern(Surface& surface, Rect area, const Pattern& pattern, Painter from_ram);
}  // namespace detail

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
void fill_triangle(Canvas& canvas, Point a, Point b, Point c, const Pattern& pattern,
                   Ink ink = Ink::set);
void fill_polygon(Canvas& canvas, const Point* points, size_t count, const Pattern& pattern,
                  Ink ink = Ink::set);

}  // namespace monopage
