#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "convert/encoding/encoding.hpp"

// The icons of icons8 and icons16. They are private-use characters, so GBK has them among its
// user-defined codes. A name or a code that has been released never changes.
namespace monopage::convert {

struct Icon {
  char32_t character;
  std::string name;  ///< Such as `battery-full`
};

/// In the order of their codes.
const std::vector<Icon>& icons();

/// Null when the character is no icon.
const Icon* find_icon(char32_t character);

/// A macro of <monopage/fonts/icons.h>, which stands for a string of one icon.
struct IconMacro {
  char32_t character;
  Encoding encoding;  ///< UTF-8 or GBK

  bool operator==(const IconMacro&) const = default;
};

/// Such as `MONOPAGE_ICON_BATTERY_FULL` or `MONOPAGE_GBK_ICON_BATTERY_FULL`.
std::string icon_macro_name(IconMacro macro);

std::optional<IconMacro> find_icon_macro(std::string_view name);

}  // namespace monopage::convert
