#include <monopage/text.hpp>

#include "advance.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE Status continue_text(Writing& writing, const Font& font, int left) {
  Line line;
  static_cast<Writing&>(line) = writing;
  Status status = describe(font, line.face);
  while (status == Status::ok && (status = line.face.write_line(line)) == Status::ok &&
         line.last_byte != 0) {
    ++line.text.next;
    if (line.last_byte == '\t') {
      line.pen.at.x = static_cast<int16_t>(tab_stop(left, line.pen.at.x));
    } else if (line.last_byte == '\n') {
      line.pen.at.x = static_cast<int16_t>(left);
      line.pen.at.y = static_cast<int16_t>(advanced(line.pen.at.y, line.face.height));
    }
  }
  writing.pen.at = line.pen.at;
  return status;
}

Status write_text(Writing& writing, const Font& font) {
  return continue_text(writing, font, writing.pen.at.x);
}

}  // namespace detail

TextSize measure_text(Text text, const Font& font) {
  TextSize result = {{}, Status::ok};
  for (detail::TextCursor rest = detail::cursor_of(text);; ++rest.next) {
    // No byte of a longer character can be a newline, in either encoding.
    detail::Writing line = {rest, {nullptr, {}, {}}};
    while (rest.peek() != 0 && rest.peek() != '\n') ++rest.next;
    line.text.end = rest.next;
    result.status = detail::write_text(line, font);
    result.size = {detail::greater(result.size.width, line.pen.at.x),
                   detail::advanced(result.size.height, font.height())};
    if (detail::stops_text(result.status, font) || rest.peek() == 0) return result;
  }
}

}  // namespace monopage
