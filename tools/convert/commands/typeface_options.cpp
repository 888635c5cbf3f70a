#include "convert/commands/typeface_options.hpp"

#include "convert/commands/size_values.hpp"
#include "convert/font/glyph_effects.hpp"
#include "convert/font/sources.hpp"

namespace monopage::convert {

std::vector<Option> typeface_options() {
  std::vector<std::string> font_names;
  for (const BuiltInFont& font : built_in_fonts()) font_names.push_back(font.name);
  return {
      {"font", "NAME|FILE",
       "The font, gb16 by default; repeat it for fallbacks. Give an installed font such as SimSun, "
       "a font file, FILE:N for face N of a collection, or a built-in font",
       font_names, Count::many},
      {"size", "PIXELS", "The height of the cell; by default a bitmap font's own, or 16"},
      {"ascent", "PIXELS", "The rows above the baseline; by default fitted"},
      {"width", "PIXELS", "Centre every glyph in a cell of this width"},
      {"em", "PIXELS", "Draw outlines at this size; by default fitted to the cell"},
      {"bold", "", "Thicken the strokes of each glyph"},
      {"rotate", "DEGREES", "Turn each glyph clockwise", choice_names(rotations())},
      {"flip", "DIRECTION", "Mirror each glyph, after any rotation", choice_names(flips())},
      {"missing", "RULE", "What to do when no font has a character", choice_names(missing_rules())},
  };
}

DrawnFont draw_characters(Job& job, const CharacterChoice& choice, Encoding encoding) {
  const Settings& settings = job.settings;
  const CellOptions cell{.height = settings.number("size", 1, max_glyph_size),
                         .ascent = settings.number("ascent", 0, max_glyph_size),
                         .width = settings.number("width", 1, max_glyph_size),
                         .em = settings.number("em", 1, 2 * max_glyph_size),
                         .bold = settings.has("bold")};
  const Turn turn = turn_value(settings);
  const auto missing = settings.choice("missing", missing_rules()).value_or(Missing::error);
  FontSources sources = open_fonts(
      settings.has("font") ? settings.values("font") : std::vector{built_in_fonts().front().name},
      job.inputs);
  for (const host::Diagnostic& note : sources.notes) job.note(note);
  for (const auto& face : sources.faces) {
    for (const host::Diagnostic& warning : face->traits().warnings) job.warn(warning);
  }
  Typesetter typesetter(std::move(sources.faces), cell);
  const std::u32string available =
      available_characters(choice, typesetter, encoding, missing, job.warnings());
  const auto on_glyph = [&](std::size_t index) {
    job.begin({"drawing glyph", index, available.size()});
  };
  DrawnFont drawn{
      typesetter.make_font(available, job.warnings(), on_glyph), {}, std::move(sources.files)};
  for (const std::string& copyright : drawn.font.copyrights) drawn.notice += copyright + '\n';
  for (const Collection& collection : sources.collections) {
    const host::Diagnostic advice =
        advice_on_face(collection, available, cell.em.value_or(drawn.font.height));
    if (advice.severity == host::Severity::warning) {
      job.warn(advice);
    } else {
      job.note(advice);
    }
  }
  turn_glyphs(drawn.font, turn);
  return drawn;
}

}  // namespace monopage::convert
