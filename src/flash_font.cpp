#include <monopage/flash_font.hpp>

#include "font_table.hpp"

namespace monopage {
namespace detail {
namespace {

template <bool general>
Status find_in_flash(const Face& face, Code code, Glyph& glyph) {
  const FlashTable table(face.table);
  Address section = 0;
  const unsigned number = find_number<general>(table, code, section);
  glyph.missing = number == no_glyph;
  glyph.bytes = glyph.missing ? find_box(table, glyph.width)
                              : find_plain<general>(table, section, number, glyph.width);
  return Status::ok;
}

}  // namespace

void read_flash_header(Face& face) {
  const FlashTable table(face.table);
  face.only_ascii = FlashTable::read8(face.table + font_header::encoding) == 0;
  face.height = static_cast<int>(FlashTable::read8(face.table + font_header::height));
  face.ascent = static_cast<int>(FlashTable::read8(face.table + font_header::ascent));

  // Two reads that cover plane, index kind, width and storage. Only the width may be more than 0.
  const Address section = face.table + font_header::size;
  const unsigned last = FlashTable::read16(section + font_section::last_code);
  const unsigned width = FlashTable::read16(section + font_section::width);
  if (last >= 0x80 || FlashTable::read16(section + font_section::plane) != 0 || width - 1 >= 0xFF) {
    return;
  }
  face.ascii.first = static_cast<uint8_t>(FlashTable::read8(section + font_section::first_code));
  face.ascii.count = static_cast<uint8_t>(last + 1 - face.ascii.first);
  face.ascii.width = static_cast<uint8_t>(width);
  face.ascii.glyph_bytes = FlashTable::read16(section + font_section::glyph_bytes);
  face.ascii.bytes = table.follow(section + font_section::glyphs_offset);
}

template <>
void describe_table<FontForm::simple>(Face& face) {
  face.find = find_in_flash<false>;
  read_flash_header(face);
}

template <>
void describe_table<FontForm::general>(Face& face) {
  face.find = find_in_flash<true>;
  read_flash_header(face);
}

}  // namespace detail
}  // namespace monopage
