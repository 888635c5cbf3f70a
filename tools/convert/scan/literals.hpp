#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "convert/encoding/encoding.hpp"

namespace monopage::convert {

/// One byte or character of a string literal.
struct LiteralUnit {
  enum class Kind {
    typed_byte,    ///< As it stands in the file
    escaped_byte,  ///< `\xE6`, `\346` or `\n`
    character,     ///< `\u6E29`, or any escape in a wide literal
  };
  Kind kind;
  char32_t value;
  std::size_t line;
};

/// Neighbouring literals are one, as they are to the compiler.
struct Literal {
  std::vector<LiteralUnit> units;
  bool wide = false;  ///< Has the prefix `L`, `u` or `U`
};

/// The string literals of a C or C++ source, less those of comments and of directives such as
/// `#include`. Takes any bytes. In GBK a trail byte is never a backslash; any other `encoding` is
/// read byte by byte.
std::vector<Literal> find_literals(std::string_view source, Encoding encoding);

}  // namespace monopage::convert
