#include <monopage/host/error.hpp>
#include <monopage/sim/panel.hpp>

#include "cli/output.hpp"
#include "cli/pictures.hpp"
#include "cli/progress.hpp"
#include "cli/values.hpp"
#include "convert/picture/load.hpp"
#include "convert/picture/tables.hpp"
#include "convert/place.hpp"

namespace monopage::cli {
namespace {

const convert::Choices<int>& rotations() {
  static const convert::Choices<int> rows = {
      {0, {"0"}}, {90, {"90"}}, {180, {"180"}}, {270, {"270", "-90"}}};
  return rows;
}

const convert::Choices<convert::Flip>& flips() {
  static const convert::Choices<convert::Flip> rows = {
      {convert::Flip::horizontal, {"horizontal", "h"}},
      {convert::Flip::vertical, {"vertical", "v"}},
      {convert::Flip::both, {"both"}}};
  return rows;
}

std::optional<convert::Area> crop_value(const Arguments& arguments) {
  if (!arguments.has("crop")) return std::nullopt;
  std::string text = arguments.value("crop");
  if (text.find('+') == std::string::npos) text += "+0+0";
  const std::size_t first = text.find('+');
  const std::size_t last = text.rfind('+');
  const auto size = parse_size(text.substr(0, first));
  const auto x = parse_number(text.substr(first + 1, last - first - 1), 0, INT32_MAX);
  const auto y = parse_number(text.substr(last + 1), 0, INT32_MAX);
  if (first != last && size && x && y) return convert::Area{*x, *y, *size};
  refuse_value(arguments, "crop", "WxH+X+Y, such as 32x16+8+0");
}

/// `WxH`, or `Wx` or `xH` with 0 for the side that is left out.
convert::Size wanted_size(const Arguments& arguments) {
  const std::string text = arguments.value("size");
  if (const auto size = parse_size(text + "1"); size && text.ends_with('x'))
    return {size->width, 0};
  if (const auto size = parse_size("1" + text); size && text.starts_with('x')) {
    return {0, size->height};
  }
  return size_value(arguments, "size").value_or(convert::Size{});
}

std::optional<sim::Panel> panel_value(const Arguments& arguments) {
  if (!arguments.has("panel")) {
    if (arguments.has("by-chip")) throw UsageError("--by-chip needs --panel");
    return std::nullopt;
  }
  if (arguments.has("size")) throw UsageError("give --size or --panel, not both");
  try {
    return sim::find_panel(arguments.value("panel"));
  } catch (const host::Error& unknown) {
    throw UsageError(unknown.what());
  }
}

convert::Recipe recipe_value(const Arguments& arguments, const std::optional<sim::Panel>& panel) {
  convert::Recipe recipe{
      .crop = crop_value(arguments),
      .cell = size_value(arguments, "cell"),
      .turn = {choice_value(arguments, "rotate", rotations()).value_or(0),
               choice_value(arguments, "flip", flips()).value_or(convert::Flip::none)},
      .size = panel ? convert::Size{panel->width(), panel->height()} : wanted_size(arguments),
      .fit = choice_value(arguments, "fit", convert::fits()).value_or(convert::Fit::contain),
      .dither =
          choice_value(arguments, "dither", convert::dithers()).value_or(convert::Dither::none),
      .with_masks = arguments.has("mask")};
  if (arguments.has("fit") && recipe.size == convert::Size{}) {
    throw UsageError("--fit needs --size or --panel");
  }
  if (arguments.value("threshold") == "auto") {
    recipe.rule = convert::ThresholdRule::automatic;
  } else if (arguments.has("threshold")) {
    const auto level = parse_number(arguments.value("threshold"), 0, convert::white);
    if (!level) refuse_value(arguments, "threshold", "auto or a number from 0 to 255");
    recipe.rule = convert::ThresholdRule::fixed;
    recipe.threshold = *level;
  }
  return recipe;
}

std::vector<std::string> picture_symbols(const Arguments& arguments, convert::Language language) {
  std::vector<std::string> symbols;
  for (const std::string& file : arguments.operands) {
    const std::string stem = file == "-" ? "picture" : host::to_name(host::to_path(file).stem());
    if (arguments.operands.size() == 1) return {output_symbol(arguments, language, stem)};
    const std::string prefix = arguments.has("name") ? arguments.value("name") + "_" : "";
    symbols.push_back(convert::make_symbol(prefix + stem, language));
  }
  return symbols;
}

std::vector<convert::Table> picture_tables(const Arguments& arguments,
                                           const convert::Recipe& recipe,
                                           convert::Language language, const host::Warn& on_doubt) {
  const std::optional<int> milliseconds = number_value(arguments, "frame-ms", 1, 65535);
  const std::vector<std::string> symbols = picture_symbols(arguments, language);
  std::vector<convert::Table> tables;
  Progress progress("reading picture", symbols.size());
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    const std::string name = convert::shown_name(arguments.operands[i]);
    progress.begin("reading picture", i);
    convert::Frames frames = convert::load_picture(arguments.operands[i]);
    progress.begin("converting picture", i);
    for (convert::Table& table : convert::naming_file(name, [&] {
           return convert::to_tables(
               symbols[i], std::move(frames), recipe, milliseconds,
               [&](const std::string& doubt) { on_doubt(host::located({name}, doubt)); });
         })) {
      tables.push_back(std::move(table));
    }
  }
  convert::make_symbols_distinct(tables);
  return tables;
}

void run_image(const Arguments& arguments) {
  protect_inputs(arguments, arguments.operands);
  const convert::Format& format = output_format(arguments);
  convert::Document document = output_document(arguments, output_packing(arguments, format));
  const std::optional<sim::Panel> panel = panel_value(arguments);
  if (arguments.has("by-chip") && format.required) {
    throw UsageError(
        "--by-chip is for plain arrays and binary files; this format has its own order");
  }
  if (panel) document.look = panel->look;

  std::vector<std::string> doubts;
  document.tables = picture_tables(arguments, recipe_value(arguments, panel), format.language,
                                   [&](const std::string& doubt) { doubts.push_back(doubt); });
  for (const std::string& doubt : doubts) warn(doubt);

  const std::vector<host::Picture> shown = pictures_to_preview(arguments, document);
  if (panel && arguments.has("by-chip") && format.write != convert::write_png) {
    for (convert::Table& table : document.tables) convert::divide_by_chip(table, *panel);
  }
  convert::Files files = [&] {
    const Progress progress("writing the table");
    return format.write(document);
  }();
  deliver(arguments, std::move(files), shown, document.look);
}

}  // namespace

Command image_command() {
  const std::vector<Option> own = {
      {"crop", "WxH+X+Y", "Use only this area"},
      {"cell", "WxH", "Cut a sprite sheet into cells of this size"},
      {"rotate", "DEGREES", "Turn clockwise", choice_names(rotations())},
      {"flip", "DIRECTION", "Mirror, after any rotation", choice_names(flips())},
      {"size", "WxH", "Resize; Wx or xH keeps the proportions"},
      {"panel", "NAME", "Resize to a panel", sim::panel_names()},
      {"fit", "HOW", "How to resize to other proportions", choice_names(convert::fits())},
      {"by-chip", "", "Put all bytes of the panel's left chip first, then the next chip's"},
      {"threshold", "LEVEL", "Pixels darker than this are on: 0 to 255, or auto; by default 128"},
      {"dither", "METHOD", "Show greys as patterns", choice_names(convert::dithers())},
      {"mask", "", "Also write SYMBOL_mask, which is 1 where the picture is not transparent"},
      {"frame-ms", "MS", "How long each frame or cell is shown; by default as the GIF says"},
  };
  return {
      "image",
      "Turn pictures into tables",
      {"PICTURE", "PNG, JPEG, BMP, GIF, TGA, PBM, PGM, PPM or XBM files, or - for standard input",
       Count::many},
      join_options({output_options(), packing_options(), own}),
      {"monopage image logo.png -o logo.hpp",
       "monopage image photo.jpg --size 128x64 --dither floyd-steinberg -o photo.c --preview",
       "monopage image icons.png --cell 16x16 --layout row --bit-order msb -o icons.h"},
      run_image};
}

}  // namespace monopage::cli
