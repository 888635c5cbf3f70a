#pragma once

#include <cstdint>
#include <monopage/host/diagnostic.hpp>
#include <string>
#include <string_view>

#include "convert/choices.hpp"

// Sets of characters, and their codes in the Chinese standards.
namespace monopage::convert {

constexpr bool is_ascii(char32_t character) {
  return character < 0x80;
}

/// False for controls and the byte-order mark, which no font draws.
constexpr bool is_drawn(char32_t character) {
  return character >= ' ' && (character < 0x7F || character >= 0xA0) && character != 0xFEFF;
}

/// True for spaces, joiners and the other characters whose glyphs are rightly blank.
bool is_invisible(char32_t character);

/// True for the characters without width that come along unseen with pasted text: zero-width
/// spaces and joiners, direction marks and variation selectors.
constexpr bool is_zero_width(char32_t character) {
  return (character >= 0x200B && character <= 0x200F) ||
         (character >= 0x202A && character <= 0x202E) ||
         (character >= 0x2060 && character <= 0x206F) ||
         (character >= 0xFE00 && character <= 0xFE0F);
}

/// Hanzi, kana, hangul and the signs that are as wide as they are.
bool is_east_asian_wide(char32_t character);

/// GB2312's table and GBK's spell `·` and `—` differently. Any other character is itself.
char32_t other_spelling(char32_t character);

/// Whether the two-byte `code` is one of GB2312's 7,445.
bool is_gb2312(unsigned code);

/// The two-byte code of a character in either spelling, or 0 when the standard lacks it.
std::uint16_t gbk_code(char32_t character);
std::uint16_t gb2312_code(char32_t character);

/// The place of a GB2312 code among the 94 slots of every row, as font ROMs count.
constexpr std::size_t gb2312_slot(unsigned code) {
  return ((code >> 8) - 0xA1) * 94 + (code & 0xFF) - 0xA1;
}

std::u32string_view printable_ascii();

enum class Charset { ascii, latin_1, gb2312, gb2312_level_1, gb2312_hanzi, icons };
const Choices<Charset>& charsets();
std::u32string characters_of(Charset charset);

/// `光 (U+5149)`.
std::string describe(char32_t character);
/// The first two dozen in that form, the rest up to a thousand as they are, and a count of any
/// more.
std::string describe(std::u32string_view characters);

/// `others`, and the subjects `characters` and `names` for a diagnostic about these characters.
host::Subjects about(std::u32string_view characters, host::Subjects others = {});
host::Subjects about(char32_t character, host::Subjects others = {});

}  // namespace monopage::convert
