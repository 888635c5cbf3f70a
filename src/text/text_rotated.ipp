// Rotated text is upright text on a `RotatedView`, so it has no layout of its own.
#include <monopage/text_rotated.hpp>

#include "../canvas/rotated_view.hpp"
#include "../kernels/kernels.hpp"

namespace monopage {
namespace detail {
namespace {

/// Replaces a coordinate x by -1 - x on each axis that the rotation reverses, so that the text runs
/// towards larger numbers. Unlike -x, this cannot overflow. A second call gives the old point back.
MONOPAGE_NOINLINE Point reverse_axes(Point at, Rotation rotation) {
  return {reverses_x(rotation) ? ~at.x : at.x, reverses_y(rotation) ? ~at.y : at.y};
}

/// Converts a result of `reverse_axes` to the view, where a reversed coordinate x is 255 - x.
MONOPAGE_NOINLINE Point point_in_view(Point at, Rotation rotation) {
  return {advanced(at.x, reverses_x(rotation) ? max_canvas_size : 0),
          advanced(at.y, reverses_y(rotation) ? max_canvas_size : 0)};
}

/// Draws one line, and moves its pen, which is a result of `reverse_axes`, to the end of it.
MONOPAGE_INLINE Status write_rotated_line(Writing& line, const Font& font, int height,
                                          Rotation rotation) {
  Canvas& canvas = *line.pen.canvas;
  const Point start = point_in_view(line.pen.at, rotation);
  Writing piece = line;
  // Without a canvas the line is only measured. That gives the area for the view.
  line.pen.canvas = nullptr;
  Status status = write_text(line, font);
  const int left = greater<int>(start.x, 0);
  const int end = greater<int>(point_in_view(line.pen.at, rotation).x, left);
  bool failed = false;
  for (RotatedView view(canvas, {left, start.y, end - left, height}, rotation); view.next();) {
    if (failed) continue;
    piece.text = line.text;
    piece.pen.canvas = &view.canvas();
    piece.pen.at = start;
    const Status drawn = write_text(piece, font);
    // If measuring has failed, the area holds only the characters before that failure. Meeting the
    // same failure again must not stop the later tiles from drawing them.
    failed = drawn != status && stops_text(drawn, font);
    if (failed) status = drawn;
  }
  return status;
}

}  // namespace

// Each tile of the view lays out its text again. Taking one line at a time keeps that work small.
Status write_rotated_text(Writing& writing, const Font& font, Rotation rotation) {
  Point& at = writing.pen.at;
  if (swaps_axes(rotation)) exchange(at.x, at.y);
  at = reverse_axes(at, rotation);
  const int height = font.height();
  for (TextCursor rest = writing.text;; ++rest.next) {
    Writing line = {rest, writing.pen};
    while (rest.peek() != 0 && rest.peek() != '\n') ++rest.next;
    line.text.end = rest.next;
    const Status status = write_rotated_line(line, font, height, rotation);
    if (rest.peek() == 0 || stops_text(status, font)) {
      at = reverse_axes(line.pen.at, rotation);
      if (swaps_axes(rotation)) exchange(at.x, at.y);
      return status;
    }
    at.y = static_cast<int16_t>(advanced(at.y, height));
  }
}

}  // namespace detail
}  // namespace monopage
