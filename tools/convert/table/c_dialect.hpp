#pragma once

#include <cstddef>
#include <string_view>

#include "convert/table/symbol.hpp"

namespace monopage::convert {

/// How one kind of compiler is told to keep an array in program memory.
struct CDialect {
  Language language;
  std::string_view include;      ///< A line that the array needs, or nothing
  std::string_view before_name;  ///< Such as `code `
  std::string_view after_name;   ///< Such as ` PROGMEM`
  std::size_t max_array_bytes;
};

constexpr CDialect plain_c{Language::c, "", "", "", std::string_view::npos};
constexpr CDialect progmem_c{Language::c, "#include <avr/pgmspace.h>", "", " PROGMEM", 32767};
constexpr CDialect keil_c51{Language::c51, "", "code ", "", 65535};

}  // namespace monopage::convert
