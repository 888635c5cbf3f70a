#pragma once

#include <monopage/canvas.hpp>

#include "axes.hpp"

namespace monopage {
namespace detail {

/// Lets upright drawing code draw rotated. It rotates one tile of the canvas backwards into a small
/// window, and rotates it forwards again after the drawing. Inks and masks therefore work as they
/// do on the canvas itself.
///
/// The view is the largest canvas, a square of 256 pixels, rotated about its centre. So each block
/// of 8x8 pixels in the view is also a block of whole bytes on the canvas.
///
///     for (RotatedView view(canvas, area, rotation); view.next();) draw(view.canvas());
class RotatedView {
 public:
  /// `area` encloses the drawing, in the coordinates of the view.
  RotatedView(Canvas& target, Rect area, Rotation rotation);

  /// Puts the last tile back, and moves to the next. Returns false if there is none. Do not leave
  /// the loop in another way.
  bool next();
  Canvas& canvas() { return *canvas_; }

 private:
  enum class Direction : uint8_t { to_tile, to_target };
  static constexpr Small tile_bytes = 96;

  void move_blocks(Direction direction);

  Surface& target_;
  Canvas* canvas_;  ///< The tile, or the target if there is no rotation
  Rotation rotation_;
  bool holds_tile_ = false;
  bool has_more_;
  Box area_;
  Small next_left_;
  Small next_top_;
  Window tile_;
  uint8_t storage_[tile_bytes] MONOPAGE_WORD_ALIGNED;
};

}  // namespace detail
}  // namespace monopage
