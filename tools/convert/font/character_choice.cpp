#include "convert/font/character_choice.hpp"

#include <algorithm>

#include "convert/font/characters.hpp"
#include "convert/font/icons.hpp"
#include "convert/font/messages.hpp"

namespace monopage::convert {
namespace {

/// Adds one diagnostic to `details` for each place that asked for some of `characters`.
void list_by_place(const CharacterChoice& choice, const std::u32string& characters,
                   host::DiagnosticKind kind, std::vector<host::Diagnostic>& details) {
  std::map<std::pair<std::string, std::size_t>, std::u32string> by_place;
  for (const char32_t character : characters) {
    by_place[{choice.place(character).file, choice.place(character).line}] += character;
  }
  for (const auto& [place, same] : by_place) {
    details.emplace_back(host::Place{place.first, place.second}, kind, about(same));
  }
}

}  // namespace

void CharacterChoice::add(char32_t character, const host::Place& place) {
  if (is_drawn(character)) places_.try_emplace(character, place);
}

void CharacterChoice::add(std::u32string_view text, host::Place start) {
  for (const char32_t character : text) {
    add(character, start);
    if (character == '\n' && start.line != 0) ++start.line;
  }
}

void CharacterChoice::add_set(std::u32string_view characters) {
  for (const char32_t character : characters) add_from_set(character);
}

void CharacterChoice::add_from_set(char32_t character) {
  add(character);
  from_sets_.insert(character);
}

std::u32string CharacterChoice::characters() const {
  std::u32string characters;
  for (const auto& entry : places_) characters += entry.first;
  return characters;
}

const Choices<Missing>& missing_rules() {
  static const Choices<Missing> rows = {{Missing::error, {"error"}},
                                        {Missing::warn, {"warn", "warning"}}};
  return rows;
}

std::u32string available_characters(const CharacterChoice& choice, const Typesetter& typesetter,
                                    Encoding encoding, Missing missing,
                                    const host::WarningSink& warn) {
  std::u32string available;
  std::u32string without_glyph;
  std::u32string without_code;
  std::u32string blank;
  for (const char32_t character : choice.characters()) {
    const bool has_code =
        encoding != Encoding::gbk || is_ascii(character) || gbk_code(character) != 0;
    if (!has_code) {
      without_code += character;
    } else if (typesetter.has(character)) {
      available += character;
    } else if (choice.may_be_blank(character) && typesetter.has_only_blank(character)) {
      available += character;
      blank += character;
    } else {
      without_glyph += character;
    }
  }
  host::Diagnostic report(message::characters_left_out);
  list_by_place(choice, without_glyph, message::no_glyph, report.details);
  if (const auto icon = std::find_if(without_glyph.begin(), without_glyph.end(), find_icon);
      icon != without_glyph.end()) {
    report.details.emplace_back(
        message::icon_font_needed,
        host::Subjects{{"code", code_point_name(*icon)}, {"icon", find_icon(*icon)->name}});
  }
  list_by_place(choice, without_code, message::no_gbk_code, report.details);
  if (!report.details.empty() && missing == Missing::error) {
    report.kind = without_glyph.empty() ? message::gbk_codes_missing : message::glyphs_missing;
    throw host::Error(std::move(report));
  }
  if (!report.details.empty()) warn(report);
  if (!blank.empty()) warn(host::Diagnostic(message::glyphs_blank, about(blank)));
  if (available.empty()) throw host::Error(message::nothing_to_draw);
  return available;
}

}  // namespace monopage::convert
