// Reading characters from a string.
#pragma once

#include "../encoding.hpp"
#include "memory.hpp"

namespace monopage {

class Text;

namespace detail {

/// A Unicode code point, or a GBK code with its lead byte on top, or one of the two below.
using Code = uint32_t;
constexpr Code malformed = 0xFFFFFF;
/// Malformed only because the string ends within the character.
constexpr Code truncated = 0xFFFFFE;

struct TextCursor {
  const char* next;
  const char* end;
  Memory memory;

  TextCursor() = default;
  explicit TextCursor(const Text& text);

  /// The next byte, or 0 at the end.
  MONOPAGE_INLINE Small peek() const { return next == end ? 0 : read_byte(memory, next); }
};

/// Takes one character from a cursor that is not at its end. After a malformed one, the cursor
/// stands at the first byte that could start another.
using ReadCode = Code (*)(TextCursor& text);

Code read_utf8(TextCursor& text);
Code read_gbk(TextCursor& text);

constexpr ReadCode reader_for(Encoding encoding) {
  return encoding == Encoding::gbk ? read_gbk : read_utf8;
}

}  // namespace detail
}  // namespace monopage
