#pragma once

#include "format.hpp"
#include "text.hpp"

namespace monopage {

/// Shows text like a terminal. It wraps at the right edge, and scrolls when a character needs a new
/// line at the bottom. It draws only within the canvas's clip. Without a clip, the next flush
/// scrolls the screen by moving the start line.
///
///     Console console(canvas, ui_font);
///     console.write("温度正常\n");
///     display.flush(canvas);
class Console {
 public:
  /// Shows the canvas, usually by a flush and a pause.
  using ShowRow = Status (*)(void* context);

  /// Both must outlive the console.
  constexpr Console(Canvas& canvas, const Font& font) : canvas_(&canvas), font_(&font) {}
  Console(Canvas&, const Font&&) = delete;

  /// `\n` starts a line, `\r` goes back to its left to write over it, and `\t` moves to the
  /// next tab stop. A character may be split over several calls. After a `read_error`, you can
  /// write the same byte or character again. Of a longer text, a first part may stay written, and
  /// writing the text again repeats that part.
  Status write(Text text);
  Status write(char byte) { return write(Text(&byte, 1)); }
  /// Writes one byte, as a serial port returns it. To write a number, use `write(Number(235, 1))`.
  Status write(int byte) { return write(static_cast<char>(byte)); }
  Status write(double) = delete;

  /// Writes what a `Format` would hold, however long, and stops if a font cannot be read.
  Status format(const char* pattern, ...) MONOPAGE_PRINTF(2, 3);
  template <typename Pattern, typename... Values, detail::IfUnchecked<Pattern, Values...> = 0>
  Status format(Pattern pattern, Values... values) {
    const Text text = pattern;
    return format_unchecked(&text, detail::plain_value(values)...);
  }
  /// The same, for a function of your own that takes `...`.
  Status vformat(const Text& pattern, va_list values);

  /// Scrolls one pixel row at a time, and calls `show` after each. If `show` fails, `write` still
  /// puts all its text on the canvas, and returns the failure. If `show` is null, the console
  /// scrolls by whole lines again.
  void scroll_row_by_row(ShowRow show, void* context = nullptr) {
    show_ = show;
    context_ = context;
  }

  /// Blanks the console and starts again at its top left.
  void clear();
  /// Blanks the cursor's line from the cursor to the right edge. The cursor stays where it is.
  void clear_to_end_of_line();

  /// Where the next character goes, from the top left of the clip. It may lie below the last line.
  Point cursor() const { return cursor_; }

 protected:
  const Font& font() const { return *font_; }

 private:
  class Writer;

  Status format_unchecked(const Text* pattern, ...);

  Canvas* canvas_;
  const Font* font_;
  ShowRow show_ = nullptr;
  void* context_ = nullptr;
  Point cursor_;
  char unfinished_[4] = {};  ///< The start of a character whose end has not come yet
  uint8_t unfinished_count_ = 0;
};

}  // namespace monopage
