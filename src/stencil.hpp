#pragma once

#include <monopage/pattern.hpp>

#include "edge.hpp"

namespace monopage {
namespace detail {

/// Collects a shape a page at a time, so that its pixels can be inked once each however often its
/// parts overlap, or through a pattern.
///
///     for (Stencil stencil(canvas, bounds); stencil.next(); stencil.print(pattern, ink)) {
///       draw_line(stencil.canvas(), from, to);
///     }
class Stencil {
 public:
  /// Corners, both included, that enclose the shape.
  struct Bounds {
    int left;
    int top;
    int right;
    int bottom;
  };

  Stencil(Canvas& target, Bounds bounds);

  /// Moves to a blank tile. False after the last.
  bool next();
  /// Takes the shape in the target's coordinates.
  Canvas& canvas() { return tile_; }
  /// Fills the inside of a polygon on a blank tile, with some of its outline.
  void enclose(const Point* points, size_t count);
  /// Inks the tile's pixels on the target, through `pattern` unless that is null.
  void print(const Pattern* pattern, Ink ink);

 private:
  Surface& target_;
  Box area_;
  int next_left_;
  int next_top_;
  Window tile_;
  uint8_t storage_[pass_columns + 1] MONOPAGE_WORD_ALIGNED;
};

Stencil::Bounds bounds_of(const Point* points, size_t count);

/// `fill_polygon`, through `pattern` unless that is null.
void stencil_polygon(Canvas& canvas, const Point* points, size_t count, const Pattern* pattern,
                     Ink ink);

}  // namespace detail
}  // namespace monopage
