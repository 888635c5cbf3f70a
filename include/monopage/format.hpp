// Text made from a format, as printf makes it. docs/text.md lists the conversions.
#pragma once

#include <stdarg.h>

#include "detail/text/unchecked_format.hpp"
#include "text.hpp"

namespace monopage {

/// Does what `vsnprintf` does: stores at most `size` bytes, the last of them a zero, and returns
/// the length of the whole text. Text that does not fit is cut after a whole character.
int vformat(char* buffer, size_t size, const Text& pattern, va_list values);

namespace detail {

/// An `Ink` as a parameter. The caller picks the brush, so a program links only the inks that it
/// names.
struct AnyInk : Brush {
  MONOPAGE_INLINE AnyInk(Ink chosen) : Brush(chosen) {}
};

int format_into(char* buffer, size_t size, const Text* pattern, ...);

TextResult draw_format_with(const Pen& pen, const Font& font, const Text& pattern, va_list values);
TextResult draw_format_unchecked(const Pen* pen, const Font* font, const Text* pattern, ...);

}  // namespace detail

/// Holds up to `Length` bytes of formatted text. It serves wherever a `Text` does, and like a
/// `Number` it must outlive that `Text`. A longer text is cut after a whole character.
///
///     draw_text(canvas, at, Format<24>("电压 %5.2fV", volts), font);
template <size_t Length>
class Format {
 public:
  /// The compiler checks the values against a literal `pattern`.
  MONOPAGE_PRINTF(2, 3) explicit Format(const char* pattern, ...) {
    va_list values;
    va_start(values, pattern);
    vformat(bytes_, sizeof bytes_, pattern, values);
    va_end(values);
  }

  /// For a `pattern` in flash, or any other `Text`.
  template <typename Pattern, typename... Values, detail::IfUnchecked<Pattern, Values...> = 0>
  explicit Format(Pattern pattern, Values... values) {
    const Text text = pattern;
    detail::format_into(bytes_, sizeof bytes_, &text, detail::plain_value(values)...);
  }

  const char* c_str() const MONOPAGE_LIFETIME_BOUND { return bytes_; }
  operator Text() const MONOPAGE_LIFETIME_BOUND { return {c_str()}; }

 private:
  char bytes_[Length + 1];
};

/// Draws formatted text of any length as `draw_text` would, with no buffer.
///
///     draw_format(canvas, {0, 16}, font, Ink::copy, "电压 %5.2fV", volts);
TextResult draw_format(Canvas& canvas, Point at, const Font& font, detail::AnyInk ink,
                       const char* pattern, ...) MONOPAGE_PRINTF(5, 6);

template <typename Pattern, typename... Values, detail::IfUnchecked<Pattern, Values...> = 0>
MONOPAGE_INLINE TextResult draw_format(Canvas& canvas, Point at, const Font& font, Ink ink,
                                       Pattern pattern, Values... values) {
  const Text text = pattern;
  const detail::Pen pen = {&canvas, at, detail::Brush(ink)};
  return detail::draw_format_unchecked(&pen, &font, &text, detail::plain_value(values)...);
}

/// The same, for a function of your own that takes `...`.
MONOPAGE_INLINE TextResult draw_vformat(Canvas& canvas, Point at, const Font& font, Ink ink,
                                        Text pattern, va_list values) {
  return detail::draw_format_with({&canvas, at, detail::Brush(ink)}, font, pattern, values);
}

}  // namespace monopage
