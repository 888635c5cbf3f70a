#pragma once

#include "bitmap.hpp"
#include "detail/ui/menu_state.hpp"
#include "number.hpp"

namespace monopage {

/// What a key did to an item's variable. As a `bool` it is `changed`.
struct Change {
  bool changed;    ///< The variable has a new value. Cancelling an edit may change it back
  bool confirmed;  ///< The user has accepted a value that differs from the old one: time to save

  constexpr operator bool() const { return changed; }
};

/// How a number is stepped and shown.
///
///     NumberStyle().step(5).decimals(1).unit(F("V"))
class NumberStyle {
 public:
  NumberStyle() : unit_(static_cast<const char*>(nullptr)) {}

  /// Each key adds or takes this much, and stops at the limits. 0 counts as 1.
  NumberStyle& step(uint32_t size) { return step_ = size == 0 ? 1 : size, *this; }
  /// The last digits that stand after the decimal point: with 1, 235 shows as 23.5.
  NumberStyle& decimals(uint8_t count) { return decimals_ = count, *this; }
  /// Shown after the number.
  NumberStyle& unit(Text text) { return unit_ = text, *this; }
  /// A key at one limit goes to the other, as for the hours of a clock.
  NumberStyle& wrapping() { return wraps_ = true, *this; }

 private:
  friend class Items;

  uint32_t step_ = 1;
  Text unit_;
  uint8_t decimals_ = 0;
  bool wraps_ = false;
};

/// A screen's function lists its items by calling these, in order. The function runs several times
/// for each key and each drawing. A result is true in only one of those runs, and never in a
/// drawing.
///
/// Texts and variables need last only for the call. `select` starts an edit and confirms it, and
/// `back` cancels it.
class Items {
 public:
  Items(const Items&) = delete;
  Items& operator=(const Items&) = delete;

  /// What the menu's constructor was given.
  void* context() const;

  /// A heading that does not scroll. It comes before the items. It is left out where only one row
  /// fits.
  void title(const Text& heading);
  /// Draws `bitmap` at the left of the next item.
  void icon(Bitmap bitmap);
  void icon(RamBitmap bitmap);

  /// Opens `screen`, unless the menu is at its greatest depth. True when it has.
  bool submenu(const Text& label, MenuScreen screen);
  /// Does what the key `back` does. True when it is selected.
  bool back(const Text& label);
  /// True when it is selected.
  bool action(const Text& label) { return plain_item(label, detail::ItemKind::action); }
  /// An action that asks first. `answers` has two lines, as in "No\nYes". True when the second is
  /// selected.
  bool confirm(const Text& label, Text answers);

  /// Shows a text that cannot be edited. `Menu::update` keeps it up to date.
  void value(const Text& label, const Text& shown);

  /// Switches a `bool` or an integer between 0 and 1. Each change is confirmed at once.
  template <typename Flag>
  Change toggle(const Text& label, Flag& flag) {
    const bool is_on = detail::is_set(flag);
    const bool switches = toggle_item(label, is_on);
    if (switches) flag = !is_on;
    return {switches, switches};
  }

  /// `index`, an integer or an enumeration, chooses one of the lines of `options`.
  template <typename Index>
  Change choice(const Text& label, Index& index, const Text& options) {
    auto chosen = static_cast<unsigned>(index);
    const Change change = choice_item(label, chosen, options);
    if (change) index = static_cast<Index>(chosen);
    return change;
  }

  /// Edits an integer of any type. One that starts outside its limits is brought within them by the
  /// first step, or by confirming. A limit that the type cannot hold counts as the nearest that it
  /// can.
  template <typename Integer, typename Minimum, typename Maximum>
  MONOPAGE_INLINE Change number(const Text& label, Integer& variable, Minimum minimum,
                                Maximum maximum, const NumberStyle& style = {}) {
    using Plain = typename detail::Unqualified<Integer>::Type;
    using Unsigned = typename detail::UnsignedOfSize<sizeof(Plain)>::Type;
    static_assert(static_cast<Plain>(0.5) == 0,
                  "A number is an integer: for 23.5, keep 235 and use 1 decimal");
    const detail::Task task = next(label, detail::ItemKind::number);
    if (task == detail::Task::draw)
      draw_number(label, Number(variable, style.decimals_),
                  detail::text_at(detail::cursor_of(style.unit_)));
    if (task != detail::Task::take_key) return {};

    constexpr Unsigned largest = ~Unsigned{0};
    constexpr Unsigned zero = detail::is_signed<Plain>() ? largest / 2 + 1 : 0;
    const auto moved = [](Plain plain) { return static_cast<Unsigned>(+plain) + zero; };
    const auto low = detail::nearest<Plain>(minimum);
    const auto high = detail::nearest<Plain>(maximum);
    const auto step = static_cast<Unsigned>(style.step_);
    detail::Bounded<Unsigned> bounded = {moved(variable), moved(low),
                                         moved(high < low ? low : high),
                                         step == style.step_ ? step : largest, style.wraps_};
    const Change change = step_number(bounded);
    if (change) variable = static_cast<Plain>(bounded.value - zero);
    return change;
  }

  /// Edits a string of up to 32 bytes, one character after another. `buffer` has `size` bytes, with
  /// the final zero, and changes only when the edit is confirmed. Each character is chosen from
  /// `alphabet`, or from all of ASCII if that is empty, and selecting the end mark confirms.
  Change text(const Text& label, char* buffer, size_t size,
              const Text& alphabet = static_cast<const char*>(nullptr));

  /// An action with a picture: `draw(Canvas&, Rect)` fills what the label leaves of the row, which
  /// is blank and is inverted afterwards if chosen. `Menu::update` keeps it up to date.
  template <typename Draw>
  bool custom(const Text& label, Draw draw) {
    return custom_item(
        label,
        [](void* its_draw, Canvas& canvas, Rect area) {
          (*static_cast<Draw*>(its_draw))(canvas, area);
        },
        &draw);
  }

 private:
  friend class detail::Pass;
  Items() = default;

  using DrawItem = void (*)(void* its_context, Canvas& canvas, Rect area);

  /// Each item calls this first.
  detail::Task next(const Text& label, detail::ItemKind kind);

  bool plain_item(const Text& label, detail::ItemKind kind);
  bool toggle_item(const Text& label, bool is_on);
  Change choice_item(const Text& label, unsigned& index, const Text& options);
  void draw_number(const Text& label, const Text& digits, const Text& unit);
  template <typename Unsigned>
  Change step_number(detail::Bounded<Unsigned>& bounded);
  bool custom_item(const Text& label, DrawItem draw, void* its_context);
};

}  // namespace monopage
