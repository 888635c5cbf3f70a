// Reading a format, for every call that takes one.
#pragma once

#include <stdarg.h>

#include <monopage/text.hpp>

namespace monopage {
namespace detail {

/// Takes formatted text byte by byte. Each user derives from it.
struct Sink {
  void (*put)(Sink& sink, char byte);
};

void write_format(Sink& sink, const Text& pattern, va_list values);

/// Returns `count`, less the bytes of a character that does not end within the first `count` bytes
/// of `text`. No font is at hand to give the encoding. Bytes that are valid UTF-8 are taken as
/// that, and all others as GBK.
size_t whole_characters(const char* text, size_t count, Memory memory);

}  // namespace detail
}  // namespace monopage
