// Laying out and drawing a menu. Everything is drawn on a blank area with `Ink::set`, and the
// cursor is inverted last. So it can lie anywhere while it slides.
#pragma once

#include "area.hpp"
#include "caption.hpp"
#include "pass.hpp"

namespace monopage {
namespace detail {

/// An item draws its row from the right, and its label last, in what is left.
class Rows : public Pass {
 public:
  /// The pixels between two parts of a row, and at each end.
  static constexpr int gap = 2;

  /// With this limit on its size, every coordinate of a menu that is in view is small.
  MONOPAGE_INLINE Rows(MenuState& its_state, Canvas& canvas, Rect area)
      : Pass(its_state),
        area_(area.x, area.y, lesser<int>(area.width, max_canvas_size),
              lesser<int>(area.height, max_canvas_size)),
        captions(canvas, *its_state.font) {}

  void draw_all();
  void draw_title(const Text& text);

  /// Whether item `index` is within the clip. If so, `right` and `y` describe its row.
  bool start(unsigned index);
  bool is_edited() const { return is_chosen && list.is_editing; }
  void invert(int x, int top, int width, int height);
  /// What is left of the row.
  Rect free() const { return {left, y, right - left, pitch}; }

  /// Takes as much of `text` as leaves `keep` pixels of the row, and returns its width.
  int fit(const Text& text, int keep);
  /// Draws that much at the right. If that is not all, it scrolls while the item is chosen.
  void draw_right(const Text& text, int keep);
  /// Draws `text` at the right only if all of it fits, and returns whether it does.
  bool draw_whole(const Text& text, int keep);
  /// Ends the row. If it is being edited, the cursor is on all that lies to the right of the label.
  void draw_label(const Text& label);
  /// Draws a whole row. The label keeps room for one hanzi.
  void draw_pair(const Text& label, const Text& text);

  int left;
  int right;  ///< The first column after the free part
  int y;
  int text_y;
  int pitch;  ///< The height of a row
  bool is_chosen;

  int cursor_left;

 private:
  void draw_fitted(const Text& text, int x, int width);
  void draw_visible();

  int text_offset_;  ///< From the top of a row to that of its text
  Rect area_;        ///< At first the whole menu. Then without the title
  int end_;          ///< The first column after the rows

 public:
  Captions captions;
};

MONOPAGE_INLINE Rows& rows_of(Items& items) {
  return static_cast<Rows&>(items);
}

}  // namespace detail
}  // namespace monopage
