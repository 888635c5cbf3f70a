#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace monopage::convert {

/// How to read digits that have no prefix or suffix.
enum class BareDigits {
  c,          ///< Decimal, or octal after a 0
  assembler,  ///< Decimal, or binary when there are eight noughts and ones
  hex,
};

/// `0xC0`, `0C0H`, `$C0`, `0b1100`, `1100B`, `B1100`, `%1100`, `192`, `192u` or `-64`.
std::optional<std::int64_t> parse_literal(std::string_view word, BareDigits bare);

}  // namespace monopage::convert
