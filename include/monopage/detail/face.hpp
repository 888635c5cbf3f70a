// What each kind of font gives the text calls. A kind derives from Font and fills in a Face, so a
// program links the code of only those kinds that it has.
#pragma once

#include "../canvas.hpp"
#include "../status.hpp"
#include "painter.hpp"
#include "text_cursor.hpp"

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

struct Glyph {
  int width;
  bool missing;   ///< The font lacks the character, and this is its box
  Address bytes;  ///< For a face without `draw`: the glyph's pages in flash
  /// Free for a kind of font to pass from its `find` to its `draw`.
  uint32_t place;
  uint8_t part;
};

/// ASCII characters with consecutive codes and one width, which need no search.
struct AsciiRun {
  Address bytes;
  unsigned glyph_bytes;
  uint8_t first;
  uint8_t count;
  uint8_t width;
};

struct Face {
  const Font* font;  ///< Set by `describe`
  Address table;     ///< Free for the kind of font
  ReadCode read_code;
  /// Gives the glyph for any code, or failing that the box.
  Status (*find)(const Face& face, Code code, Glyph& glyph);
  /// Draws a glyph that `find` gave, in a cell `height` rows high, of which some part shows. It
  /// need not record the change. Null, as `describe` leaves it, when all glyphs are plain bytes in
  /// flash.
  Status (*draw)(const Face& face, Code code, const Glyph& glyph, Canvas& canvas, Point at,
                 Brush brush);
  AsciiRun ascii;  ///< Empty, as `describe` leaves it, unless these are plain bytes in flash
  int height;
  int ascent;
  Encoding encoding;  ///< That of `read_code`
  bool only_ascii;    ///< The font suits a chain of either encoding
};

MONOPAGE_INLINE Status describe(const Font& font, Face& face);

/// A text on its way to a canvas.
struct Pen {
  TextCursor text;
  Canvas* canvas;  ///< Null to measure
  Point at;
  Brush brush;
};

}  // namespace detail
}  // namespace monopage
