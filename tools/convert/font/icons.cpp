#include "convert/font/icons.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "convert/ascii.hpp"

namespace monopage::convert {

// Defined by the source that fonts/embed.sh writes. Each line is like `E01A battery-empty`.
extern const std::string_view file_icons;

const std::vector<Icon>& icons() {
  static const std::vector<Icon> rows = [] {
    std::vector<Icon> all;
    for (std::string_view rest = file_icons; !rest.empty();) {
      const std::size_t space = rest.find(' ');
      const std::size_t end = rest.find_first_of("\r\n");
      std::uint32_t code = 0;
      std::from_chars(rest.data(), rest.data() + space, code, 16);
      all.push_back({code, std::string(rest.substr(space + 1, end - space - 1))});
      rest.remove_prefix(std::min(rest.find_first_not_of("\r\n", end), rest.size()));
    }
    return all;
  }();
  return rows;
}

const Icon* find_icon(char32_t character) {
  const auto found =
      std::lower_bound(icons().begin(), icons().end(), character,
                       [](const Icon& icon, char32_t wanted) { return icon.character < wanted; });
  return found != icons().end() && found->character == character ? &*found : nullptr;
}

std::string icon_macro_name(IconMacro macro) {
  std::string name = upper_case(find_icon(macro.character)->name);
  std::replace(name.begin(), name.end(), '-', '_');
  return (macro.encoding == Encoding::gbk ? "MONOPAGE_GBK_ICON_" : "MONOPAGE_ICON_") + name;
}

std::optional<IconMacro> find_icon_macro(std::string_view name) {
  // A scan asks about every word of the sources, so most must be turned down quickly.
  if (!name.starts_with("MONOPAGE_")) return std::nullopt;
  static const auto by_name = [] {
    std::map<std::string, IconMacro, std::less<>> all;
    for (const Icon& icon : icons()) {
      for (const Encoding encoding : {Encoding::utf8, Encoding::gbk}) {
        const IconMacro macro{icon.character, encoding};
        all.emplace(icon_macro_name(macro), macro);
      }
    }
    return all;
  }();
  const auto found = by_name.find(name);
  return found != by_name.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace monopage::convert
