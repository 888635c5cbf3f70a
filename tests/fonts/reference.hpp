// What the font tests compare with. None of it uses the converter or FreeType.
#pragma once

#include <monopage/external_font.hpp>
#include <monopage/host/picture.hpp>
#include <monopage/text.hpp>
#include <string>
#include <vector>

namespace monopage::test {

struct SourceGlyph {
  std::string gbk;
  std::string utf8;     ///< As keyboards type it
  std::string rows{};   ///< Left pixel in bit 7
  std::string pages{};  ///< Of a 16x16 cell
  host::Picture picture{};
};

/// The glyphs of one of the PCF files in fonts/: printable ASCII, or all of GB2312 in its order.
const std::vector<SourceGlyph>& source_glyphs(const std::string& name);

/// The glyph with this code in a gzipped PCF file, or an empty picture.
host::Picture pcf_picture(const std::string& path, unsigned code);

/// ASCII from 8x16 and then GB2312 from `name`.
std::vector<SourceGlyph> whole_source(const std::string& name);

/// The glyph for one UTF-8 character.
const host::Picture& source_picture(const std::string& name, const std::string& utf8);

/// The bytes of a `width` by `height` canvas that holds only `picture`, `y` rows down.
std::string page_bytes(const host::Picture& picture, int width, int height, int y = 0);

host::Picture canvas_picture(const Canvas& canvas);

/// `text` on a canvas of just its size.
host::Picture drawn_text(const std::string& text, const Font& font);

/// The hollow box that stands for a missing hanzi.
host::Picture missing_box();

/// The first few of `glyphs` that `font` draws wrongly, on or off the page grid.
std::string wrong_glyphs(const std::vector<SourceGlyph>& glyphs, const Font& font,
                         Encoding encoding);

/// The font of that name in include/monopage/fonts.
const Font& ready_made(const std::string& name);

/// Storage in memory, which notes what is asked of it.
struct TestStorage {
  std::string bytes;
  long reads = 0;
  long failing_read = -1;  ///< Counted from 0
  bool strayed = false;    ///< A read went beyond the bytes, or was longer than the manual allows

  static bool read(void* context, std::uint32_t address, std::uint8_t* bytes, std::size_t count);
  FontStorage whole() { return {read, this, static_cast<std::uint32_t>(bytes.size())}; }
};

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

// From Debian's fonts-wqy-zenhei, xfonts-wqy and fonts-droid-fallback.
inline const std::string zen_hei = "/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc";
inline const std::string bitmap_song = "/usr/share/fonts/X11/misc/wenquanyi_12pt.pcf";
inline const std::string droid = "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf";

}  // namespace monopage::test
