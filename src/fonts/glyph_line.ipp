// Drawing or measuring the glyphs of one line, for every kind of font.
#include "glyph_line.hpp"

#include "../bitmaps/band.hpp"

namespace monopage {
namespace detail {
namespace {

MONOPAGE_INLINE bool ends_run(Small byte) {
  return byte <= '\r' && (byte == 0 || byte == '\t' || byte == '\n' || byte == '\r');
}

}  // namespace

MONOPAGE_NOINLINE Status write_plain_line(Line& line) {
  TextCursor& text = line.text;
  Pen& pen = line.pen;
  Band& band = line.band;
  const Face& face = line.face;

  // The rows are clipped once for the whole line, and the changed area is recorded once. A glyph
  // that starts at `band.left` or later and ends before `whole_end` needs no more clipping.
  const bool shows =
      pen.canvas != nullptr && place_band(band, surface_of(*pen.canvas), pen.at.y, face.height);
  const int whole_end = shows && band.hidden_pages == 0 ? band.right + 2 : -max_coordinate - 1;
  int x = pen.at.x;
  Small byte = 0;
  for (;;) {
    byte = text.peek();
    Small ascii_index = 0;
    if (byte < 0x80) {
      if (ends_run(byte)) break;
      ascii_index = to_small(byte - face.ascii.first);
    }
    Small width = 0;
    Address source = 0;
    if (byte >= 0x80 || ascii_index >= face.ascii.count) {
      const Code code = face.read_code(text);
      face.find(afresh(line).face, code, afresh(line).glyph);
      width = to_small(line.glyph.width);
      source = line.glyph.bytes;
      if (width == 0) continue;
    } else {
      ++text.next;
      width = face.ascii.width;
      source = face.ascii.bytes + static_cast<Address>(ascii_index) * face.ascii.glyph_bytes;
    }
    const int start = kept(x);
    x = advanced(x, static_cast<int>(width));
    band.source_stride = width;
    if (x < whole_end && start >= static_cast<int>(band.left)) {
      pen.brush.painter(afresh(line).band, band.target + start, source, width);
    } else if (shows) {
      paint_part(afresh(line).band, start, source, pen.brush.painter);
    }
  }
  line.last_byte = byte;
  const int start = pen.at.x;
  pen.at.x = static_cast<int16_t>(x);
  if (shows) mark_columns(surface_of(*pen.canvas), band, start, x);
  return Status::ok;
}

Status write_drawn_line(Line& line) {
  const Face& face = line.face;
  Glyph& glyph = line.glyph;
  Pen& pen = line.pen;
  const bool shows =
      pen.canvas != nullptr && shows_rows(surface_of(*pen.canvas), pen.at.y, face.height);
  while (!ends_run(line.last_byte = line.text.peek())) {
    glyph.code = face.read_code(line.text);
    Status status = face.find(face, glyph.code, glyph);
    if (status == Status::ok && shows) status = draw_glyph(face, glyph, pen);
    if (status != Status::ok) return status;
    pen.at.x = static_cast<int16_t>(advanced(pen.at.x, glyph.width));
  }
  return line.last_byte == 0 ? face.final_status : Status::ok;
}

bool stops_text(Status status, const Font& font) {
  if (status != Status::bad_font) return status != Status::ok;
  Face face;
  return describe_fully(font, face) != Status::ok || face.final_status != status;
}

Status draw_glyph(const Face& face, const Glyph& glyph, const Pen& pen) {
  Surface& surface = surface_of(*pen.canvas);
  if (is_plain(face)) {
    paint_bitmap(surface, pen.at.x, pen.at.y, glyph.bytes, glyph.width, face.height,
                 pen.brush.painter);
    return Status::ok;
  }
  Box cell = surface.clip;
  if (!narrow(cell, {pen.at.x, pen.at.y, glyph.width, face.height})) return Status::ok;
  mark(surface, cell.left, cell.top, cell.right, cell.bottom);
  return face.draw(face, glyph, pen);
}

}  // namespace detail

int Font::height() const {
  detail::Face face;
  return detail::describe(*this, face) == Status::ok ? face.height : 0;
}

int Font::ascent() const {
  detail::Face face;
  return detail::describe(*this, face) == Status::ok ? face.ascent : 0;
}

}  // namespace monopage
