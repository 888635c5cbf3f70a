#include <monopage/text_box.hpp>

#include "../canvas/fill.hpp"
#include "../kernels/combine.hpp"
#include "../kernels/divide.hpp"
#include "line_break.hpp"

namespace monopage {
namespace detail {
namespace {

/// Three dots on the baseline. They are drawn, not taken from the font, which may well lack them.
class Ellipsis {
 public:
  explicit Ellipsis(const Face& face)
      : dot_(greater(static_cast<int>(divide(static_cast<unsigned>(face.height) + 4, 10).quotient),
                     1)),
        top_(greater(face.ascent - dot_, 0)) {}

  int width() const { return 6 * dot_; }

  void draw(Canvas& canvas, Point at, Ink ink) const {
    for (int offset = dot_; offset < width(); offset += 2 * dot_) {
      ink_area(surface_of(canvas), {advanced(at.x, offset), advanced(at.y, top_), dot_, dot_}, ink);
    }
  }

 private:
  int dot_;
  int top_;
};

/// Returns whether only spaces, tabs and newlines follow `line`. If so, moves `line.rest` past
/// them.
bool skip_blank_end(TextCursor text, LineBreak& line) {
  for (text.next = line.rest; text.peek() != 0; ++text.next) {
    const Small byte = text.peek();
    if (byte != ' ' && byte != '\t' && byte != '\n' && byte != '\r') return false;
  }
  line.rest = text.next;
  return true;
}

int indent(Align align, int spare_columns) {
  const int spare = greater(spare_columns, 0);
  return align == Align::left ? 0 : align == Align::centre ? spare / 2 : spare;
}

}  // namespace

TextBoxResult write_text_box(Canvas& canvas, Rect box, Text text, const Font& font, TextStyle style,
                             Brush brush) {
  Face face;
  TextBoxResult result = {{box.x, box.y}, describe_fully(font, face), 0};
  if (result.status != Status::ok || box.width <= 0 || box.height <= 0) return result;
  const Box outer_clip = enter_clip(surface_of(canvas), box);
  if (is_opaque(brush.ink)) ink_area(surface_of(canvas), box, background_of(brush.ink));

  const Ellipsis ellipsis(face);
  TextCursor rest = cursor_of(text);
  const char* const start = rest.next;
  const int pitch = face.height + style.line_gap();
  for (int top = 0;; top += pitch) {
    LineBreak line;
    result.status = break_line(rest, face, box.width, line);
    if (result.status != Status::ok) break;
    const bool is_last = line.ends_text || box.height - top - face.height < pitch;
    const bool is_cut = is_last && !skip_blank_end(rest, line);
    if (is_cut) {
      result.status = break_line(rest, face, box.width - ellipsis.width(), line);
    }
    if (result.status != Status::ok) break;

    const int spare = box.width - line.width - (is_cut ? ellipsis.width() : 0);
    Writing writing = {
        rest,
        {&canvas, {advanced(box.x, indent(style.align(), spare)), advanced(box.y, top)}, brush}};
    Pen& pen = writing.pen;
    writing.text.end = line.end;
    // A line outside the clip is not drawn, and the pen moves by its measured width. A width of
    // `max_coordinate` may have been cut off at that limit, so such a line is written as usual.
    if (shows_rows(surface_of(canvas), pen.at.y, face.height) || line.width == max_coordinate) {
      result.status = write_text(writing, font);
    } else {
      pen.at.x = static_cast<int16_t>(advanced(pen.at.x, line.width));
      result.status = face.final_status;
    }
    result.next = pen.at;
    result.byte_count = static_cast<size_t>(line.rest - start);
    rest.next = line.rest;
    if (is_cut) {
      ellipsis.draw(canvas, pen.at, brush.ink);
      result.next = {advanced(pen.at.x, ellipsis.width()), pen.at.y};
    }
    if (is_last || result.status != face.final_status) break;
  }
  change_clip(surface_of(canvas), outer_clip);
  return result;
}

}  // namespace detail

TextSize measure_text_box(int width, Text text, const Font& font, TextStyle style) {
  using namespace detail;
  Face face;
  TextSize result = {{}, describe_fully(font, face)};
  TextCursor rest = cursor_of(text);
  for (int gap = 0; result.status == Status::ok; gap = style.line_gap()) {
    LineBreak line;
    result.status = break_line(rest, face, width, line);
    result.size = {greater<int>(result.size.width, line.width),
                   advanced(result.size.height, gap + face.height)};
    if (line.ends_text) break;
    rest.next = line.rest;
  }
  if (result.status == Status::ok) result.status = face.final_status;
  return result;
}

}  // namespace monopage
