#pragma once

#include <stddef.h>

#include "canvas.hpp"
#include "flash.hpp"
#include "font.hpp"
#include "ink.hpp"
#include "status.hpp"

/// A string literal that stays in flash on AVR and the ESP8266, for use inside a function.
///
///     draw_text(canvas, {0, 0}, MONOPAGE_FLASH_TEXT("温度"), font);
#define MONOPAGE_FLASH_TEXT(literal)                         \
  ([]() -> ::monopage::InFlash<char> {                       \
    static const char flash_text[] MONOPAGE_FLASH = literal; \
    return ::monopage::in_flash(flash_text);                 \
  }())

namespace monopage {

class Text;

namespace detail {
MONOPAGE_INLINE TextCursor cursor_of(const Text& text);
MONOPAGE_INLINE Text text_at(const TextCursor& cursor);

/// Has the member `Type` only if `T` is `char`.
template <typename T>
struct IfChar {};
template <>
struct IfChar<char> {
  using Type = int;
};

template <typename T>
T& any_object();

#if defined(ARDUINO)
/// A call of this has the type `int` if `T` is a class that is declared but not defined. Otherwise
/// it has the type `void`, or does not compile.
template <typename T, size_t = sizeof(T)>
void if_undefined_class(int preferred);
template <typename T, typename = int T::*>
int if_undefined_class(long otherwise);
#endif
}  // namespace detail

/// A string to draw, in the encoding of its font. It only refers to the bytes, so it must not
/// outlive them or the `Number`, `Format`, `String` or `char` that holds them. It ends at a zero
/// byte or after `byte_count` bytes, whichever comes first. A null pointer is an empty string.
class Text {
 public:
  Text(const char* string MONOPAGE_LIFETIME_BOUND) : Text(string, nullptr, detail::Memory::ram) {}
  Text(const char* string MONOPAGE_LIFETIME_BOUND, size_t byte_count)
      : Text(string, end_of(string, byte_count), detail::Memory::ram) {}
  Text(InFlash<char> string) : Text(string.pointer(), nullptr, detail::Memory::flash) {}
  Text(InFlash<char> string, size_t byte_count)
      : Text(string.pointer(), end_of(string.pointer(), byte_count), detail::Memory::flash) {}
#if defined(__cpp_char8_t)
  Text(const char8_t* string) : Text(reinterpret_cast<const char*>(string)) {}
#endif
#if defined(ARDUINO)
  /// Takes what Arduino's `F()` gives: a pointer to `__FlashStringHelper`, a class that is never
  /// defined. It cannot be named here, because cores declare it in different namespaces.
  template <typename Helper, decltype(detail::if_undefined_class<Helper>(0)) = 0>
  Text(const Helper* string) : Text(in_flash(reinterpret_cast<const char*>(string))) {}
#endif
  /// Takes Arduino's `String`, `std::string`, or any other class with `c_str` and `length`.
  template <
      typename Owner, typename = decltype(detail::any_object<const Owner>().length()),
      typename = decltype(static_cast<const char*>(detail::any_object<const Owner>().c_str()))>
  Text(const Owner& string MONOPAGE_LIFETIME_BOUND) : Text(string.c_str()) {}
  /// One ASCII character.
  template <typename Character, typename detail::IfChar<Character>::Type = 0>
  Text(const Character& character MONOPAGE_LIFETIME_BOUND) : Text(&character, 1) {}
  /// Refuses any number. Arduino's compiler options would otherwise let it pass as an address. A
  /// plain 0 is still a null pointer, because a function that is no template is preferred.
  template <bool is_text = false>
  Text(long double /*number*/) : start_(), end_(), memory_() {
    static_assert(is_text, "A number is not text: pass Number(value) or Format<16>(format, value)");
  }

 private:
  friend detail::TextCursor detail::cursor_of(const Text& text);
  friend Text detail::text_at(const detail::TextCursor& cursor);

  Text(const char* start, const char* end, detail::Memory memory)
      : start_(start), end_(end), memory_(memory) {}
  /// A count larger than the string must not form a pointer beyond it.
  static const char* end_of(const char* string, size_t byte_count) {
    return string == nullptr
               ? nullptr
               : detail::pointer_to<const char>(detail::address_of(string) + byte_count);
  }

  const char* start_;
  /// Null if no byte count was given. A null `start_` then equals `end_`, so the text is empty.
  const char* end_;
  detail::Memory memory_;
};

struct TextResult {
  Point next;     ///< The top left of the text that would follow
  Status status;  ///< Always `ok` for a font in flash
};

struct TextSize {
  Size size;
  Status status;
};

namespace detail {

MONOPAGE_INLINE TextCursor cursor_of(const Text& text) {
  return {text.start_, text.end_, text.memory_};
}

MONOPAGE_INLINE Text text_at(const TextCursor& cursor) {
  return {cursor.next, cursor.end, cursor.memory};
}

/// Draws or measures every line, and moves the pen to the end of the last. Drawing and
/// measuring share this one loop, so they cannot disagree.
Status write_text(Writing& writing, const Font& font);
/// The same, for the later part of a text whose lines start at `left`.
Status continue_text(Writing& writing, const Font& font, int left);

MONOPAGE_INLINE TextResult draw_text_with(Canvas& canvas, Point at, const Text& text,
                                          const Font& font, Brush brush) {
  Writing writing = {cursor_of(text), {&canvas, at, brush}};
  const Status status = write_text(writing, font);
  return {writing.pen.at, status};
}

}  // namespace detail

/// Draws `text` with its top left at `at`. After `\n` it goes on one line down, and `\r` is left
/// out. `\t` moves to the next multiple of 32 pixels from `at`, and draws nothing. A character that
/// the font lacks, or a malformed byte, shows as a box.
///
///     const Point next = draw_text(canvas, {0, 16}, "温度 ", ui_font).next;
///     draw_text(canvas, next, Number(235, 1), ui_font, Ink::copy);
MONOPAGE_INLINE TextResult draw_text(Canvas& canvas, Point at, Text text, const Font& font,
                                     Ink ink = Ink::set) {
  return detail::draw_text_with(canvas, at, text, font, detail::Brush(ink));
}

/// The area that `draw_text` covers: its widest line, and the height of all its lines.
TextSize measure_text(Text text, const Font& font);

}  // namespace monopage
