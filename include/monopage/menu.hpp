// Menus, with the keys and widgets that go with them. See docs/menus.md.
#pragma once

#include "items.hpp"
#include "keys.hpp"
#include "widgets.hpp"

namespace monopage {

/// What a key did to a menu.
struct KeyResult {
  bool changed;  ///< As in `Change`, for whichever item took the key
  bool confirmed;
  bool has_left;  ///< The user went back from the first screen. The menu stays as it is
};

/// Shows the items that functions list, and gives them keys. It holds no item and no value.
///
///     void top(Items& items) {
///       items.number(F("亮度"), level, 0, 100);
///       if (items.action(F("保存"))) save();
///     }
///     Menu menu(top, ui_font);
///     menu.press(Key::down);
///     menu.draw(canvas);
class Menu {
 public:
  /// The number of screens that can be open at once, with the first.
  static constexpr int max_depth = detail::max_menu_depth;

  /// The font must outlive the menu. Screens get `context` from `Items::context`.
  Menu(MenuScreen first, const Font& font, void* context = nullptr) : state_() {
    state_.open.screen = detail::or_empty(first);
    state_.font = &font;
    state_.context = context;
  }
  Menu(MenuScreen, const Font&&, void* = nullptr) = delete;

  /// The cursor goes round from the last item to the first.
  KeyResult press(Key key);

  /// Replaces the whole picture, or `area`, of which it uses at most 256x256 pixels. It changes no
  /// variable and runs no action. Returns the font's `Status`.
  Status draw(Canvas& canvas) {
    const detail::Surface& surface = detail::surface_of(canvas);
    return draw(canvas, {0, 0, surface.last_column + 1, surface.last_row + 1});
  }
  Status draw(Canvas& canvas, Rect area);

  /// Lets time pass: the cursor and the list slide, and a long label scrolls while it is chosen.
  /// Call it after any keys and before drawing, with a clock that may wrap around. Returns whether
  /// the menu needs drawing again. A menu also works without it.
  bool update(uint32_t now_ms);

  /// The index of the chosen item among those of its screen, after the last key.
  unsigned cursor() const { return state_.open.cursor; }
  /// 0 on the first screen.
  int depth() const { return state_.depth; }
  bool is_editing() const { return state_.is_editing; }

 private:
  detail::MenuState state_;
};

}  // namespace monopage
