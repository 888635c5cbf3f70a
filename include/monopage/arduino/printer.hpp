#pragma once

#include <Arduino.h>

#include "../detail/text/text_stream.hpp"

namespace monopage {
namespace arduino {

/// Draws whatever `Serial` can print, at any place. The picture is that of `draw_text`: lines do
/// not wrap, and each starts below the last `setCursor`. After a failure `getWriteError` gives the
/// `Status` as a number.
///
///     mp::arduino::Printer printer(canvas, ui_font);
///     printer.setCursor(0, 16);
///     printer.print(F("温度 "));
///     printer.print(23.5, 1);
///
/// With a strip, make the printer inside the function that draws.
class Printer : public ::Print {
 public:
  /// The canvas and the font must outlive the printer.
  MONOPAGE_INLINE Printer(Canvas& its_canvas, const Font& its_font, Ink its_ink = Ink::set)
      : stream_({&its_canvas, {}, monopage::detail::Brush(its_ink)}, its_font) {}
  Printer(Canvas&, const Font&&, Ink = Ink::set) = delete;

  // These are named in Arduino's style, like the `print` that they go with.
  // NOLINTBEGIN(readability-identifier-naming)

  /// Sets the top left corner of the next character.
  void setCursor(int x, int y) {
    stream_ = {{stream_.pen.canvas, {x, y}, stream_.pen.brush}, *stream_.font};
  }
  int getCursorX() const { return stream_.pen.at.x; }
  int getCursorY() const { return stream_.pen.at.y; }

  void setFont(const Font& its_font) { stream_.font = &its_font; }
  void setFont(const Font&&) = delete;
  MONOPAGE_INLINE void setInk(Ink its_ink) { stream_.pen.brush = monopage::detail::Brush(its_ink); }

  // NOLINTEND(readability-identifier-naming)

  using ::Print::write;
  size_t write(uint8_t value) override {
    const Status status = value == 0 ? Status::ok : stream_.put(static_cast<char>(value));
    if (status != Status::ok) setWriteError(static_cast<int>(status));
    return monopage::detail::stops_text(status, *stream_.font) ? 0 : 1;
  }

 private:
  monopage::detail::TextStream stream_;
};

}  // namespace arduino
}  // namespace monopage
