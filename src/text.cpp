#include "band.hpp"
#include "text_line.hpp"

namespace monopage {
namespace detail {

Status write_line(Pen& pen, const Face& face) {
  // The rows are clipped once for the line, and its change is recorded once. With no columns from
  // `left` to `right`, the loop only measures.
  Band band;
  Small left = 1;
  Small right = 0;
  if (pen.canvas != nullptr && place_band(band, surface_of(*pen.canvas), pen.at.y, face.height)) {
    left = surface_of(*pen.canvas).clip.left;
    right = surface_of(*pen.canvas).clip.right;
  }

  Status status = Status::ok;
  int x = pen.at.x;
  for (Small byte; status == Status::ok && (byte = pen.text.peek()) != 0 && byte != '\n';) {
    Glyph glyph;
    Code code = 0;
    Address source;
    int width;
    const auto ascii_index = to_small(byte - face.ascii.first);
    const bool in_run = ascii_index < face.ascii.count;
    if (byte == '\r' || in_run) {
      ++pen.text.next;
      if (byte == '\r') continue;
      width = face.ascii.width;
      source = face.ascii.bytes + static_cast<Address>(ascii_index) * face.ascii.glyph_bytes;
    } else {
      code = face.read_code(pen.text);
      status = face.find(face, code, glyph);
      if (status != Status::ok) break;
      width = glyph.width;
      source = glyph.bytes;
    }

    Small first, last;
    if (clip_span(x, width, left, right, first, last)) {
      if (in_run || face.draw == nullptr) {
        const auto stride = static_cast<unsigned>(width);
        pen.brush.painter(
            band, band.target + first,
            source + band.hidden_pages * stride + distance(x, static_cast<int>(first)), stride,
            to_small(last - first) + 1U);
      } else {
        status = face.draw(face, code, glyph, *pen.canvas, {x, pen.at.y}, pen.brush);
      }
    }
    x = advanced(x, width);
  }

  const int first = greater<int>(pen.at.x, static_cast<int>(left));
  const int end = lesser<int>(x, static_cast<int>(right + 1));
  if (first < end) {
    mark(surface_of(*pen.canvas), to_small(first), band.top, to_small(end - 1), band.bottom);
  }
  pen.at.x = static_cast<int16_t>(x);
  return status;
}

Status write_text(Pen& pen, const Font& font) {
  Face face;
  const int left = pen.at.x;
  Status status = describe(font, face);
  while (status == Status::ok) {
    status = write_line(pen, face);
    if (status != Status::ok || pen.text.peek() == 0) break;
    ++pen.text.next;
    pen.at = {left, advanced(pen.at.y, face.height)};
  }
  return status;
}

Status draw_glyph(const Face& face, Code code, const Glyph& glyph, Canvas& canvas, Point at,
                  Brush brush) {
  if (face.draw == nullptr) {
    paint_bitmap(surface_of(canvas), at.x, at.y, glyph.bytes, glyph.width, face.height,
                 brush.painter);
    return Status::ok;
  }
  Box shown = surface_of(canvas).clip;
  return narrow(shown, {at.x, at.y, glyph.width, face.height})
             ? face.draw(face, code, glyph, canvas, at, brush)
             : Status::ok;
}

}  // namespace detail

TextSize measure_text(Text text, const Font& font) {
  detail::Face face;
  detail::Pen pen = {detail::TextCursor(text), nullptr, {}, {}};
  TextSize result = {{}, detail::describe(font, face)};
  while (result.status == Status::ok) {
    pen.at.x = 0;
    result.status = detail::write_line(pen, face);
    result.size = {detail::greater(result.size.width, pen.at.x),
                   detail::advanced(result.size.height, face.height)};
    if (result.status != Status::ok || pen.text.peek() == 0) break;
    ++pen.text.next;
  }
  return result;
}

int Font::height() const {
  detail::Face face;
  return detail::describe(*this, face) == Status::ok ? face.height : 0;
}

int Font::ascent() const {
  detail::Face face;
  return detail::describe(*this, face) == Status::ok ? face.ascent : 0;
}

}  // namespace monopage
