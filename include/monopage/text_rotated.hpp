#pragma once

#include "rotation.hpp"
#include "text.hpp"

namespace monopage {
namespace detail {

/// Does the same as `write_text`, with the text rotated about the pen.
Status write_rotated_text(Writing& writing, const Font& font, Rotation rotation);

MONOPAGE_INLINE TextResult draw_rotated_text_with(Canvas& canvas, Point at, const Text& text,
                                                  const Font& font, Rotation rotation,
                                                  Brush brush) {
  Writing writing = {cursor_of(text), {&canvas, at, brush}};
  const Status status = write_rotated_text(writing, font, rotation);
  return {writing.pen.at, status};
}

}  // namespace detail

/// Draws `text` rotated about the pixel `at`, which is the top left pixel of the first character as
/// its reader sees it. The result's `next` continues the text in the same direction.
///
///     draw_text_rotated(canvas, {0, 63}, "电压", ui_font, Rotation::by_270);  // Upwards
MONOPAGE_INLINE TextResult draw_text_rotated(Canvas& canvas, Point at, Text text, const Font& font,
                                             Rotation rotation, Ink ink = Ink::set) {
  return detail::draw_rotated_text_with(canvas, at, text, font, rotation, detail::Brush(ink));
}

}  // namespace monopage
