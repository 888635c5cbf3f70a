#include <fmt/core.h>

#include "convert/commands/commands.hpp"
#include "convert/font/characters.hpp"
#include "convert/font/icons.hpp"
#include "convert/font/sources.hpp"

namespace monopage::convert {
namespace {

/// Every line is indented, so that only the names of fonts start a line.
std::string icon_list() {
  constexpr std::string_view row = "  {:<26}{:<9}{:<6}{}\n";
  std::string list = fmt::format(row, "Icon", "Unicode", "GBK", "In <monopage/fonts/icons.h>");
  for (const Icon& icon : icons()) {
    list += fmt::format(row, icon.name, code_point_name(icon.character),
                        fmt::format("{:04X}", gbk_code(icon.character)),
                        icon_macro_name({icon.character, Encoding::utf8}));
  }
  return list + "  With GBK strings, write MONOPAGE_GBK_ICON_ in place of MONOPAGE_ICON_.\n";
}

void run_fonts(command::Job& job) {
  std::string list;
  for (const BuiltInFont& font : built_in_fonts()) {
    list += fmt::format("{:<17}{:<7}{}\n", font.name, font.cell, font.description);
    for (const auto& face : open_fonts({font.name}).faces) {
      list += fmt::format("{:<24}{}\n", "", face->traits().copyright);
    }
  }
  job.result.files = {{"-", list + '\n' + icon_list()}};
}

}  // namespace

command::Command fonts_command() {
  return {"fonts", "List the built-in fonts and icons", {}, {}, {"monopage fonts"}, run_fonts};
}

}  // namespace monopage::convert
