// What a menu remembers. It knows nothing of its items but where the cursor is.
#pragma once

#include "../../text.hpp"

namespace monopage {

class Items;

/// A function that lists the items of one screen.
using MenuScreen = void (*)(Items& items);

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

inline void list_no_items(Items& /*items*/) {}

/// A null screen is an empty one.
MONOPAGE_INLINE MenuScreen or_empty(MenuScreen screen) {
  return screen != nullptr ? screen : list_no_items;
}

/// An open screen.
struct Level {
  MenuScreen screen;
  unsigned cursor;
  unsigned top;   ///< The first item in view
  uint16_t mark;  ///< A hash of the label at `cursor`, by which the cursor finds its item again
};

/// What an item has to do in one run of its screen's function.
enum class Task : uint8_t { nothing, take_key, draw };

/// A number's value when its edit began.
template <typename Unsigned>
struct Original {
  Unsigned value;
};
struct NumberEdit : Original<unsigned>, Original<unsigned long>, Original<unsigned long long> {};

/// What an item remembers while it is edited.
union Edit {
  NumberEdit number;
  struct {
    uint8_t caret;
    char draft[max_edited_bytes + 1];
  } text;
  bool is_agreed;
};

/// How far the picture lags behind the state. `Menu::update` sets it, and an edit has none.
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
  uint16_t items;   ///< A hash of their number and of the chosen label
  uint16_t beat;    ///< Counts the times that live items are drawn again
  uint8_t screens;  ///< How many were open. 0 before the first call
  bool is_current;  ///< No key has come since
};

struct MenuState {
  Level open;
  const Font* font;
  void* context;
  uint8_t depth;
  bool is_editing;
  ItemKind kind;  ///< Of the item at the cursor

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

/// `T` without `volatile`.
template <typename T>
struct Unqualified {
  using Type = T;
};
template <typename T>
struct Unqualified<volatile T> : Unqualified<T> {};

template <typename Integer>
constexpr bool is_signed() {
  return !(static_cast<Integer>(-1) > 0);
}

/// The value of the type `Integer` that is nearest to `limit`.
template <typename Integer, typename Limit>
MONOPAGE_INLINE Integer nearest(Limit limit) {
  constexpr unsigned long long largest =
      ~0ULL >> (64 - 8 * sizeof(Integer) + (is_signed<Integer>() ? 1 : 0));
  constexpr long long least = is_signed<Integer>() ? -static_cast<long long>(largest) - 1 : 0;
  if (limit > 0 && static_cast<unsigned long long>(limit) > largest)
    return static_cast<Integer>(largest);
  if (!(limit > 0) && static_cast<long long>(limit) < least) return static_cast<Integer>(least);
  return static_cast<Integer>(limit);
}

template <typename Flag>
bool is_set(const Flag& flag) {
  return flag != 0;
}
/// A `bool` from a blank EEPROM holds 0xFF. The compiler would switch that to 0xFE, which is still
/// on.
inline bool is_set(const bool& flag) {
  return sizeof flag == 1 ? *reinterpret_cast<const unsigned char*>(&flag) != 0 : flag;
}
inline bool is_set(const volatile bool& flag) {
  return sizeof flag == 1 ? *reinterpret_cast<const volatile unsigned char*>(&flag) != 0 : flag;
}

}  // namespace detail
}  // namespace monopage
