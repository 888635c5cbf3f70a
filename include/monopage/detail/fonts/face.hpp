// What each kind of font gives the text calls. A kind derives from Font and fills in a Face, so a
// program links the code of only those kinds that it has.
#pragma once

#include "../../canvas.hpp"
#include "../../status.hpp"
#include "../bitmaps/painter.hpp"
#include "read_code.hpp"

namespace monopage {

class Font;

namespace detail {

/// An ink with its painter for flash.
struct Brush {
  Painter painter;
  Ink ink;

  Brush() = default;
  MONOPAGE_INLINE explicit Brush(Ink chosen)
      : painter(painter_for<Memory::flash>(chosen)), ink(chosen) {}

  Painter ram_painter() const {
    return flash_is_separate ? painter_for<Memory::ram>(ink) : painter;
  }
};

/// Where and how text goes next.
struct Pen {
  Canvas* canvas;  ///< Null to measure
  Point at;
  Brush brush;
};

struct Glyph {
  int width;
  Address bytes;  ///< For a plain face: the glyph's pages in flash
  bool missing;   ///< The font lacks the character, and this is its box
  Code code;      ///< Set by the caller of `find`
  /// Free for a kind of font to pass from its `find` to its `draw`.
  uint8_t part;
  uint32_t place;
};

/// ASCII characters with consecutive codes and one width, which need no search.
struct AsciiRun {
  Address bytes;
  unsigned glyph_bytes;
  Small first;
  Small count;
  Small width;
};

struct Face;
struct Line;

/// Draws a glyph that `find` gave, in a cell as high as the face. Some of the cell shows, and it
/// has been recorded as changed.
using DrawGlyph = Status (*)(const Face& face, const Glyph& glyph, const Pen& pen);

struct Face {
  const Font* font;  ///< Set by `describe`
  Address table;     ///< Free for the kind of font
  ReadCode read_code;
  /// Gives the glyph for any code, or failing that the box.
  Status (*find)(const Face& face, Code code, Glyph& glyph);
  /// Draws or measures up to the next `\n`, `\r` or `\t`: one of the two functions below.
  Status (*write_line)(Line& line);
  DrawGlyph draw;  ///< See `draw_with`
  /// Filled in only if the font has such glyphs, unpacked and in flash. `describe` empties it.
  AsciiRun ascii;
  int height;
  int ascent;
  Encoding encoding;  ///< That of `read_code`
  bool only_ascii;    ///< The font suits a chain of either encoding
  /// What a call gives when it has reached the end of its text. This is `bad_font` if the font is,
  /// or is made from, a chain in which only one font is open. `describe` does not set it for a
  /// plain face, because a plain line does not need it.
  Status final_status;
};

MONOPAGE_INLINE Status describe(const Font& font, Face& face);

/// The text that is still to be drawn, and the pen that draws it.
struct Writing {
  TextCursor text;
  Pen pen;
};

/// Everything needed to draw a line of text. With the members in this order, an AVR can reach all
/// that it needs for each glyph from one pointer.
struct Line : Writing {
  Small last_byte;  ///< Where `write_line` stopped. 0 at the end of the text
  Band band;
  Face face;
  Glyph glyph;
};

/// For a kind of font whose `find` cannot fail, and gives plain `bytes` in flash.
Status write_plain_line(Line& line);
Status write_drawn_line(Line& line);

/// For a kind of font that draws its glyphs itself.
MONOPAGE_INLINE void draw_with(Face& face, DrawGlyph draw) {
  face.write_line = write_drawn_line;
  face.draw = draw;
  face.final_status = Status::ok;
}

MONOPAGE_INLINE bool is_plain(const Face& face) {
  return face.write_line != write_drawn_line;
}

/// Whether a call must stop after a part of its text has given `status`.
bool stops_text(Status status, const Font& font);

}  // namespace detail
}  // namespace monopage
