// What a menu remembers. It knows nothing of its items but where the cursor is.
#pragma once

#include "../../text.hpp"

namespace monopage {

class Items;

/// A function that lists the items of one screen.
using Screen = void (*)(Items& items);

namespace detail {

class Pass;
class Rows;

constexpr Small max_menu_depth = 6;
constexpr Small max_edited_bytes = 32;

enum class ItemKind : uint8_t {
  none,
  submenu,
  action,
  back,
  confirm,
  toggle,
  choice,
  number,
  text,
  value,
  custom
};

/// Lets the cursor find its item again when others have appeared or vanished.
struct ItemMark {
  uint16_t label;  ///< A hash
  ItemKind kind;
};

/// An open screen.
struct Level {
  Screen screen;
  unsigned cursor;
  unsigned top;   ///< The first item in view
  ItemMark mark;  ///< Of the item at `cursor`. Its kind is `none` if the cursor has just moved
};

/// What an item has to do in one run of its screen's function.
enum class Task : uint8_t { nothing, take_key, draw };

/// A number's value when its edit began.
template <typename Unsigned>
struct Original {
  Unsigned value;
};
struct NumberEdit : Original<unsigned>, Original<unsigned long>, Original<unsigned long long> {
  bool was_in_range;
};

/// What an item remembers while it is edited.
union Edit {
  NumberEdit number;
  struct {
    uint8_t caret;
    char draft[max_edited_bytes + 1];
  } text;
  bool is_agreed;
};

/// How far the picture lags behind the state. Only `Menu::update` changes it.
struct Lag {
  int16_t list;     ///< In pixels
  int16_t cursor;   ///< In pixels
  uint32_t travel;  ///< Of a chosen label that is too long
  /// Draws a text that may be too long. Null until the first `update`.
  void (*draw_moving)(Rows& rows, const Text& text, int x, int width);
};

/// What `Menu::update` saw when it was last called.
struct Motion {
  uint32_t moved_at;  ///< When the cursor last moved
  int16_t list_from;  ///< The lags at that time
  int16_t cursor_from;
  unsigned cursor;
  unsigned top;
  unsigned count;
  uint16_t beat;    ///< Counts the times that live items are drawn again
  uint8_t screens;  ///< How many were open. 0 before the first call
  bool is_current;  ///< No key has come since
};

struct MenuState {
  Level open;
  const Font* font;
  void* context;
  void (*call)(Screen screen, Items& items);  ///< Null unless the screens are C functions
  uint8_t depth;
  bool is_editing;
  unsigned count;  ///< Of the items, after the last key

  // The last drawing found these.
  uint16_t lines;  ///< With the title's. 0 before the first drawing
  int16_t pitch;   ///< The height of a row
  bool has_moving_text;

  Lag lag;
  Motion motion;
  Edit edit;
  Level parents[max_menu_depth - 1];
};

/// An integer and its limits. A signed one is first moved up by half its range, so that all compare
/// as unsigned.
template <typename Unsigned>
struct Bounded {
  Unsigned value;
  Unsigned minimum;
  Unsigned maximum;  ///< Not less than `minimum`
  Unsigned step;
  bool wraps;
};

/// The fastest unsigned type of at least `size` bytes.
template <size_t size, bool fits_int = size <= sizeof(int), bool fits_long = size <= sizeof(long)>
struct UnsignedOfSize {
  using Type = unsigned long long;
};
template <size_t size>
struct UnsignedOfSize<size, false, true> {
  using Type = unsigned long;
};
template <size_t size>
struct UnsignedOfSize<size, true, true> {
  using Type = unsigned;
};

/// `T` without `volatile`. As the type of a parameter, it keeps the argument from deciding `T`.
template <typename T>
struct Same {
  using Type = T;
};
template <typename T>
struct Same<volatile T> : Same<T> {};

}  // namespace detail
}  // namespace monopage
