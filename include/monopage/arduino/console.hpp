#pragma once

#include <Arduino.h>

#include "../console.hpp"

namespace monopage {
namespace arduino {

/// A `monopage::Console` that takes `print` and `println`, as `Serial` does. After a failure
/// `getWriteError` gives the `Status` as a number.
///
///     mp::arduino::Console console(canvas, ui_font);
///     console.print(F("温度 "));
///     console.println(23.5, 1);
///     display.flush(canvas);
class Console : public ::Print, monopage::Console {
  using Base = monopage::Console;

 public:
  /// Both must outlive the console.
  Console(Canvas& its_canvas, const Font& its_font) : Base(its_canvas, its_font) {}
  Console(Canvas&, const Font&&) = delete;

  using Base::clear;
  using Base::clear_to_end_of_line;
  using Base::cursor;
  using Base::format;
  using Base::scroll_row_by_row;
  using Base::vformat;
  using ::Print::write;

  size_t write(uint8_t value) override { return write(&value, 1); }

  /// Zero bytes are left out.
  size_t write(const uint8_t* bytes, size_t count) override {
    const char* const text = reinterpret_cast<const char*>(bytes);
    for (size_t start = 0; start < count; ++start) {
      const Status status = Base::write(Text(text + start, count - start));
      if (status != Status::ok) setWriteError(static_cast<int>(status));
      if (monopage::detail::stops_text(status, font())) return start;
      while (start < count && text[start] != 0) ++start;
    }
    return count;
  }
};

}  // namespace arduino
}  // namespace monopage
