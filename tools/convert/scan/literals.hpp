#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "convert/encoding/encoding.hpp"
#include "convert/font/icons.hpp"

namespace monopage::convert {

/// One byte or character of a string literal.
struct LiteralUnit {
  enum class Kind : std::uint8_t {
    typed_byte,    ///< As it stands in the file
    escaped_byte,  ///< `\xE6`, `\346` or `\n`
    character,     ///< `\u6E29`, or any escape in a wide literal
  };
  Kind kind;
  char32_t value;
  std::uint32_t line;
};

/// Neighbouring literals are one, as they are to the compiler.
struct Literal {
  std::vector<LiteralUnit> units;
  bool wide = false;  ///< Has the prefix `L`, `u` or `U`
  /// The macro of an icon is a literal by itself, whose one unit is that character.
  std::optional<IconMacro> icon{};
};

/// Only one literal is held in memory at a time, so this limit bounds the memory of a scan.
constexpr std::size_t max_literal_units = std::size_t{16} << 20;

using LiteralVisitor = std::function<void(const Literal& literal)>;

/// Calls `visit` with each string literal of a C or C++ source, except those in comments and in
/// directives such as `#include`. Lines must end in `\n`, and any other bytes are allowed. In GBK a
/// trail byte is never a backslash; any other `encoding` is read byte by byte. Throws host::Error,
/// with a line but no file, at a literal of more than `most_units`.
void for_each_literal(std::string_view source, Encoding encoding, const LiteralVisitor& visit,
                      std::size_t most_units = max_literal_units);

}  // namespace monopage::convert
