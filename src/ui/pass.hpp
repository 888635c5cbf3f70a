// One run of a screen's function. There are three kinds: a survey counts the items and finds the
// cursor, a key pass gives a key to the chosen item, and a drawing draws the items in view.
#pragma once

#include <monopage/menu.hpp>

namespace monopage {
namespace detail {

/// What a survey finds.
struct Survey {
  unsigned count;
  unsigned cursor;  ///< Follows its item, and otherwise stays within the list
  uint16_t mark;
  ItemKind kind;
  bool is_found;        ///< The item at `cursor` has the mark that the menu remembers
  bool has_twin;        ///< More than one item has that mark
  bool is_editing;      ///< An edit has begun, and its item is still there
  uint8_t title_lines;  ///< 0 or 1
  bool has_live_item;
  unsigned rows;  ///< The items that are in view at once. 0 before the first drawing
};

enum class PassKind : uint8_t {
  find_label,  ///< A survey in which the cursor follows its label
  find_twins,  ///< The same, which also fills in `has_twin`
  keep_index,  ///< A survey in which the cursor keeps its index
  give_key,
  draw,  ///< The pass is then a `Rows`
};

class Pass : public Items {
 public:
  explicit Pass(MenuState& its_state) : state(its_state) {}

  /// Fills in `list`, and scrolls by as little as is needed to show the cursor.
  void survey(PassKind its_kind);
  /// A key pass or a drawing follows a survey.
  void run(PassKind its_kind);
  bool is_drawing() const { return kind == PassKind::draw; }

  void note(const Text& label, ItemKind item_kind, unsigned index);
  void go_back();
  /// Notes what an item reports, and returns it.
  Change report(bool changed, bool confirmed) {
    result.changed = changed;
    result.confirmed = confirmed;
    return {changed, confirmed};
  }

  MenuState& state;
  Survey list;
  unsigned next_index;
  PassKind kind;
  Key key;
  KeyResult result;
};

/// Whether one of the four keys that move goes down in a list, and whether it makes a number
/// larger. The value of `clockwise` has the bits of both `down` and `up`.
static_assert(static_cast<int>(Key::up) == 1 && static_cast<int>(Key::down) == 2 &&
                  static_cast<int>(Key::clockwise) == 3 &&
                  static_cast<int>(Key::anticlockwise) == 4,
              "The next two functions test these bits");
MONOPAGE_INLINE bool is_forward(Key key) {
  return (static_cast<uint8_t>(key) & static_cast<uint8_t>(Key::down)) != 0;
}
MONOPAGE_INLINE bool is_upward(Key key) {
  return (static_cast<uint8_t>(key) & static_cast<uint8_t>(Key::up)) != 0;
}

MONOPAGE_INLINE Pass& pass_of(Items& items) {
  return static_cast<Pass&>(items);
}

}  // namespace detail
}  // namespace monopage
