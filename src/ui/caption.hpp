// One line of text, for widgets and menus. It ends at a newline, and is drawn with `Ink::set`.
#pragma once

#include <monopage/text.hpp>

namespace monopage {
namespace detail {

/// Measures and draws lines in one font, and remembers the font's first failure.
class Captions {
 public:
  MONOPAGE_INLINE Captions(Canvas& its_canvas, const Font& font) : font_(font) {
    writing_.pen.canvas = &its_canvas;
    open();
  }

  /// Takes as many whole characters of `text` as fit in `room` pixels. Returns their width.
  int fit(const Text& text, int room);
  /// Whether that was not all.
  bool is_cut() const { return is_cut_; }
  /// Draws what `fit` took.
  void draw(int x, int y);

  /// Draws a text that is too long for `area`, when it has moved left by `travel` pixels.
  static void draw_moving(Captions& captions, const Text& text, const Rect& area, uint32_t travel);

  Canvas& canvas() const { return *writing_.pen.canvas; }
  /// 1 for a font that is not open.
  int height() const { return face_.height; }
  Status status() const { return status_ != Status::ok ? status_ : face_.final_status; }

 private:
  void open();

  Writing writing_;
  const Font& font_;
  bool is_cut_;
  Status status_;
  Face face_;
  Glyph glyph_;
};

/// How many pixels a marquee has moved.
MONOPAGE_INLINE uint32_t marquee_travel(uint32_t elapsed_ms) {
  constexpr uint32_t pause_ms = 800;
  constexpr uint32_t pixel_ms = 32;
  return elapsed_ms < pause_ms ? 0 : (elapsed_ms - pause_ms) / pixel_ms;
}

}  // namespace detail
}  // namespace monopage
