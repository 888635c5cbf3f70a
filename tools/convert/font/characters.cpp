#include "convert/font/characters.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "common/text/gbk.hpp"
#include "convert/encoding/encoding.hpp"
#include "convert/font/icons.hpp"

namespace monopage::convert {
namespace {

struct CodeRun {
  unsigned first;
  unsigned last;
};

template <std::size_t count>
bool is_in_runs(unsigned code, const std::array<CodeRun, count>& runs) {
  return std::any_of(runs.begin(), runs.end(),
                     [code](CodeRun run) { return code >= run.first && code <= run.last; });
}

std::u32string gb2312_between(unsigned first, unsigned last) {
  std::u32string characters;
  for (unsigned code = first; code <= last; ++code) {
    if (!is_gb2312(code)) continue;
    characters += host::from_gbk(static_cast<std::uint16_t>(code)).value_or(replacement_character);
  }
  return characters;
}

std::u32string latin_1_characters() {
  std::u32string characters(printable_ascii());
  for (char32_t character = 0xA0; character <= 0xFF; ++character) characters += character;
  return characters;
}

std::u32string icon_characters() {
  std::u32string characters;
  for (const Icon& icon : icons()) characters += icon.character;
  return characters;
}

}  // namespace

bool is_east_asian_wide(char32_t character) {
  constexpr std::array<CodeRun, 8> runs{{{0x1100, 0x115F},
                                         {0x2E80, 0xA4CF},
                                         {0xAC00, 0xD7A3},
                                         {0xF900, 0xFAFF},
                                         {0xFE30, 0xFE6F},
                                         {0xFF00, 0xFF60},
                                         {0xFFE0, 0xFFE6},
                                         {0x20000, 0x3FFFD}}};
  return is_in_runs(character, runs);
}

bool is_invisible(char32_t character) {
  constexpr std::array<CodeRun, 21> runs{
      {{0x0000, 0x0020},  {0x007F, 0x00A0}, {0x00AD, 0x00AD}, {0x034F, 0x034F}, {0x061C, 0x061C},
       {0x115F, 0x1160},  {0x1680, 0x1680}, {0x17B4, 0x17B5}, {0x180B, 0x180F}, {0x2000, 0x200F},
       {0x2028, 0x202F},  {0x205F, 0x206F}, {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164},
       {0xFE00, 0xFE0F},  {0xFEFF, 0xFEFF}, {0xFFA0, 0xFFA0}, {0xFFF9, 0xFFFC}, {0x1D173, 0x1D17A},
       {0xE0000, 0xE0FFF}}};
  return is_in_runs(character, runs);
}

char32_t other_spelling(char32_t character) {
  switch (character) {
    case 0x00B7:
      return 0x30FB;
    case 0x30FB:
      return 0x00B7;
    case 0x2014:
      return 0x2015;
    case 0x2015:
      return 0x2014;
    default:
      return character;
  }
}

bool is_gb2312(unsigned code) {
  constexpr std::array<CodeRun, 15> runs{{{0xB0A1, 0xD7F9},
                                          {0xD8A1, 0xF7FE},
                                          {0xA1A1, 0xA1FE},
                                          {0xA2B1, 0xA2E2},
                                          {0xA2E5, 0xA2EE},
                                          {0xA2F1, 0xA2FC},
                                          {0xA3A1, 0xA4F3},
                                          {0xA5A1, 0xA5F6},
                                          {0xA6A1, 0xA6B8},
                                          {0xA6C1, 0xA6D8},
                                          {0xA7A1, 0xA7C1},
                                          {0xA7D1, 0xA7F1},
                                          {0xA8A1, 0xA8BA},
                                          {0xA8C5, 0xA8E9},
                                          {0xA9A4, 0xA9EF}}};
  return (code & 0xFF) >= 0xA1 && (code & 0xFF) <= 0xFE && is_in_runs(code, runs);
}

std::uint16_t gbk_code(char32_t character) {
  return host::to_gbk(character).value_or(0);
}

std::uint16_t gb2312_code(char32_t character) {
  for (const char32_t spelling : {character, other_spelling(character)}) {
    if (is_gb2312(gbk_code(spelling))) return gbk_code(spelling);
  }
  return 0;
}

std::u32string_view printable_ascii() {
  static const std::u32string characters = [] {
    std::u32string all('~' - ' ' + 1, ' ');
    std::iota(all.begin(), all.end(), U' ');
    return all;
  }();
  return characters;
}

const Choices<Charset>& charsets() {
  static const Choices<Charset> rows = {
      {Charset::ascii, {"ascii"}},
      {Charset::latin_1, {"latin1"}},
      {Charset::gb2312, {"gb2312"}},
      {Charset::gb2312_level_1, {"gb2312-1"}},
      {Charset::gb2312_hanzi, {"gb2312-hanzi"}},
      {Charset::icons, {"icons"}},
  };
  return rows;
}

std::u32string characters_of(Charset charset) {
  if (charset == Charset::ascii) return std::u32string(printable_ascii());
  if (charset == Charset::latin_1) return latin_1_characters();
  if (charset == Charset::icons) return icon_characters();
  return gb2312_between(charset == Charset::gb2312 ? 0xA1A1 : 0xB0A1,
                        charset == Charset::gb2312_level_1 ? 0xD7FE : 0xF7FE);
}

std::string describe(char32_t character) {
  const std::string name = code_point_name(character);
  return is_drawn(character) ? to_utf8(character) + " (" + name + ")" : name;
}

std::string describe(std::u32string_view characters) {
  constexpr std::size_t most_in_full = 24;
  constexpr std::size_t most_named = 1000;
  std::string list;
  for (const char32_t character : characters.substr(0, most_in_full)) {
    list += (list.empty() ? "" : ", ") + describe(character);
  }
  if (characters.size() > most_in_full) {
    list += " and " + to_utf8(characters.substr(most_in_full, most_named - most_in_full));
  }
  if (characters.size() > most_named) {
    list += " and " + std::to_string(characters.size() - most_named) + " more";
  }
  return list;
}

host::Subjects about(std::u32string_view characters, host::Subjects others) {
  others.emplace_back("characters", to_utf8(characters));
  others.emplace_back("names", describe(characters));
  return others;
}

host::Subjects about(char32_t character, host::Subjects others) {
  return about(std::u32string_view(&character, 1), std::move(others));
}

}  // namespace monopage::convert
