#pragma once

#include <monopage/geometry.hpp>

#include "box.hpp"

namespace monopage {
namespace detail {

enum class Side : uint8_t { upper, lower };

/// The highest or lowest pixel that `draw_line` inks in each column, from left to right. Filling
/// between two of these gives a shape whose edge is its outline.
class Edge {
 public:
  /// Starts at column `x`, which lies from `left.x` to `right.x`.
  void start(Point left, Point right, Side side, int x);

  /// The row in column `x`. Call it for each column in turn.
  MONOPAGE_INLINE int take(int x) {
    if (x == apex_.x) return apex_.y;
    const auto row = static_cast<int16_t>(row_);
    row_ += rise_;
    if (slack_ < remainder_) {
      slack_ += run_;
      row_ += direction_;
    }
    slack_ -= remainder_;
    return row;
  }

 private:
  /// The end that is furthest to the side. A steep line stops short there, so it is not stepped to.
  Point apex_;
  // Rows count modulo the size of unsigned: only those between the line's ends are ever used.
  unsigned row_;
  unsigned rise_;       ///< Whole rows for each column
  unsigned direction_;  ///< One more row, down or up
  unsigned slack_;
  unsigned remainder_;
  unsigned run_;
};

}  // namespace detail
}  // namespace monopage
