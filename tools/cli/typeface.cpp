#include "cli/typeface.hpp"

#include <fmt/core.h>

#include "cli/output.hpp"
#include "cli/values.hpp"
#include "convert/font/sources.hpp"
#include "convert/font/text_picture.hpp"

namespace monopage::cli {
namespace {

void run_text(const Arguments& arguments) {
  const convert::Format& format = output_format(arguments);
  convert::Document document = output_document(arguments, output_packing(arguments, format));
  const auto align =
      choice_value(arguments, "align", convert::text_aligns()).value_or(convert::TextAlign::left);
  const std::string& words = arguments.operands.front();
  std::u32string text = argument_characters(words, "the text");
  for (char32_t& character : text) character = character == '\t' ? U' ' : character;

  convert::CharacterChoice choice;
  choice.add(text);
  const DrawnFont drawn = draw_characters(arguments, choice, convert::Encoding::utf8);
  document.provenance.notice = drawn.notice;
  document.tables.push_back({output_symbol(arguments, format.language, "text"),
                             {{convert::text_picture(text, drawn.font, align), words}}});
  deliver(arguments, format, document);
}

void run_fonts(const Arguments& /*arguments*/) {
  std::string list;
  for (const convert::BuiltInFont& font : convert::built_in_fonts()) {
    list += fmt::format("{:<11}{:<7}{}\n", font.name, font.cell, font.description);
    for (const auto& face : convert::open_fonts({font.name}).faces) {
      list += fmt::format("{:<18}{}\n", "", face->traits().copyright);
    }
  }
  host::write_file("-", list);
}

}  // namespace

std::vector<Option> typeface_options() {
  return {
      {"font",
       "NAME|FILE",
       "A built-in font (gb16 by default), a font file, or FILE:N for face N of a collection; "
       "repeat it for fallbacks",
       {},
       Count::many},
      {"size", "PIXELS", "The height of the cell; by default a bitmap font's own, or 16"},
      {"ascent", "PIXELS", "The rows above the baseline; by default fitted"},
      {"width", "PIXELS", "Centre every glyph in a cell of this width"},
      {"em", "PIXELS", "Draw outlines at this size; by default fitted to the cell"},
      {"missing", "RULE", "What a character that no font has is",
       choice_names(convert::missing_rules())},
  };
}

DrawnFont draw_characters(const Arguments& arguments, const convert::CharacterChoice& choice,
                          convert::Encoding encoding) {
  using convert::max_glyph_size;
  const convert::CellOptions cell{.height = number_value(arguments, "size", 1, max_glyph_size),
                                  .ascent = number_value(arguments, "ascent", 0, max_glyph_size),
                                  .width = number_value(arguments, "width", 1, max_glyph_size),
                                  .em = number_value(arguments, "em", 1, 2 * max_glyph_size)};
  const auto missing = choice_value(arguments, "missing", convert::missing_rules())
                           .value_or(convert::Missing::error);
  convert::FontSources sources = convert::open_fonts(
      arguments.has("font") ? arguments.values("font")
                            : std::vector{convert::built_in_fonts().front().name});
  protect_inputs(arguments, sources.files);
  convert::Typesetter typesetter(std::move(sources.faces), cell);
  DrawnFont drawn{
      typesetter.make_font(
          convert::available_characters(choice, typesetter, encoding, missing, warn), warn),
      {},
      std::move(sources.files)};
  for (const std::string& copyright : drawn.font.copyrights) drawn.notice += copyright + '\n';
  return drawn;
}

std::u32string argument_characters(const std::string& word, const std::string& what) {
  if (!convert::is_valid(word, convert::Encoding::utf8)) {
    throw host::Error(what + " is not UTF-8; set the terminal or the script to UTF-8");
  }
  return convert::to_characters(word);
}

Command text_command() {
  const Option align{"align", "SIDE", "Where shorter lines stand",
                     choice_names(convert::text_aligns())};
  return {"text",
          "Turn a line or block of text into one picture",
          {"STRING", "The text; a newline in it starts a line"},
          join_options({typeface_options(), {align}, output_options(), packing_options()}),
          {"monopage text 光大 -o title.asm", "monopage text 温度 --font gb16-bold -o title.hpp"},
          run_text};
}

Command fonts_command() {
  return {"fonts", "List the built-in fonts", {}, {}, {"monopage fonts"}, run_fonts};
}

}  // namespace monopage::cli
