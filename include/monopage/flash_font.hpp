// Fonts in flash. `monopage font -o NAME.hpp` writes the code that makes one.
#pragma once

#include "detail/tables.h"
#include "encoding.hpp"
#include "font.hpp"

namespace monopage {

/// What a font's table holds, which decides how much code it needs. The converter chooses.
enum class FontForm : uint8_t {
  simple,   ///< Plain glyphs of fixed widths, with 16-bit codes in ranges or lists
  general,  ///< Any plain glyphs
  packed,   ///< Any glyphs
};

namespace detail {

/// Fills in `face` from its `table`, except for `read_code` and `encoding`.
template <FontForm form>
void describe_table(Face& face);
template <>
void describe_table<FontForm::simple>(Face& face);
template <>
void describe_table<FontForm::general>(Face& face);
template <>
void describe_table<FontForm::packed>(Face& face);

template <Encoding encoding, FontForm form>
MONOPAGE_INLINE Status describe_flash_font(monopage_font_table table, Face& face) {
#if defined(__AVR__)
  face.table = table();
#else
  face.table = address_of(table);
#endif
  face.read_code = reader_for(encoding);
  face.encoding = encoding;
  describe_table<form>(face);
  return Status::ok;
}

}  // namespace detail

class FlashFont : public Font {
  template <Encoding encoding, FontForm form>
  friend constexpr FlashFont flash_font(monopage_font_table table);

  constexpr FlashFont(Describe describe, monopage_font_table table)
      : Font(describe), table_(table) {}

  template <Encoding encoding, FontForm form>
  static Status describe_as(const Font& font, detail::Face& face) {
    return detail::describe_flash_font<encoding, form>(static_cast<const FlashFont&>(font).table_,
                                                       face);
  }

  monopage_font_table table_;
};

template <Encoding encoding, FontForm form>
constexpr FlashFont flash_font(monopage_font_table table) {
  return FlashFont(FlashFont::describe_as<encoding, form>, table);
}

}  // namespace monopage
