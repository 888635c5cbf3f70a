// The items whose value is stepped by keys: numbers, choices and confirmations.
#include "rows.hpp"

namespace monopage {
namespace detail {
namespace {

const char question_mark[] MONOPAGE_OWN_FLASH_SECTION(question_mark) = "?";

/// The value after one step, which never passes a limit. The value must be within them.
template <typename Unsigned>
Unsigned stepped(const Bounded<Unsigned>& number, bool is_larger) {
  const Unsigned value = number.value;
  const Unsigned room = is_larger ? number.maximum - value : value - number.minimum;
  if (room > number.step) return is_larger ? value + number.step : value - number.step;
  const bool goes_round = room == 0 && number.wraps;
  return is_larger != goes_round ? number.maximum : number.minimum;
}

template <typename Unsigned>
MONOPAGE_NOINLINE Change edit_number(Pass& pass, Bounded<Unsigned>& bounded, bool is_larger) {
  MenuState& state = by_offset(pass.state);
  Unsigned& kept_original = static_cast<Original<Unsigned>&>(state.edit.number).value;
  const Unsigned before = bounded.value;
  if (!state.is_editing) {
    kept_original = before;
    state.is_editing = true;
    return {};
  }
  const Unsigned original = kept_original;
  const Key key = pass.key;
  const bool goes_on = key != Key::select && key != Key::back;
  state.is_editing = goes_on;
  if (key == Key::back && before == original) return {};

  Bounded<Unsigned>& number = by_offset(bounded);
  Unsigned value =
      greater(lesser(key == Key::back ? original : before, number.maximum), number.minimum);
  if (goes_on && value == before) value = stepped(number, is_larger);
  number.value = value;
  return pass.report(value != before, key == Key::select && value != original);
}

/// Moves `text` to the start of line `index`, or of its last line. Returns that line's index.
unsigned skip_lines(Text& text, unsigned index) {
  unsigned line = 0;
  TextCursor rest = cursor_of(text);
  for (Small byte; line != index && (byte = rest.peek()) != 0;) {
    ++rest.next;
    if (byte != '\n') continue;
    ++line;
    text = text_at(rest);
  }
  return line;
}

}  // namespace
}  // namespace detail

template <typename Unsigned>
Change Items::step_number(detail::Bounded<Unsigned>& bounded) {
  detail::Pass& pass = detail::pass_of(*this);
  return detail::edit_number(pass, bounded, detail::is_upward(pass.key));
}

template Change Items::step_number(detail::Bounded<unsigned>&);
template Change Items::step_number(detail::Bounded<unsigned long>&);
template Change Items::step_number(detail::Bounded<unsigned long long>&);

void Items::draw_number(const Text& label, const Text& digits, const Text& unit) {
  // Digits or a unit that are cut would read as others, so each is drawn whole or not at all.
  detail::Rows& rows = detail::rows_of(*this);
  rows.draw_whole(unit, rows.fit(digits, 0));
  if (!rows.draw_whole(digits, 0)) rows.draw_whole(in_flash(detail::question_mark), 0);
  rows.draw_label(label);
}

Change Items::choice_item(const Text& label, unsigned& index, const Text& options) {
  const detail::Task task = next(label, detail::ItemKind::choice);
  if (task == detail::Task::nothing) return {};
  Text option = options;
  const unsigned line = detail::skip_lines(option, task == detail::Task::draw ? index : ~0U);
  if (task == detail::Task::draw) {
    if (line != index) option = in_flash(detail::question_mark);
    detail::rows_of(*this).draw_pair(label, option);
    return {};
  }
  detail::Pass& pass = detail::pass_of(*this);
  detail::Bounded<unsigned> bounded = {index, 0, line, 1, true};
  const Change change = detail::edit_number(pass, bounded, detail::is_forward(pass.key));
  index = bounded.value;
  return change;
}

bool Items::confirm(const Text& label, Text answers) {
  const detail::Task task = next(label, detail::ItemKind::confirm);
  detail::MenuState& state = detail::pass_of(*this).state;
  if (task == detail::Task::draw) {
    detail::Rows& rows = detail::rows_of(*this);
    if (rows.is_edited()) {
      detail::skip_lines(answers, state.edit.is_agreed ? 1 : 0);
      rows.draw_right(answers, 0);
    }
    rows.draw_label(label);
  }
  if (task != detail::Task::take_key) return false;
  const Key key = detail::pass_of(*this).key;
  if (state.is_editing && (key == Key::select || key == Key::back)) {
    state.is_editing = false;
    return key == Key::select && state.edit.is_agreed;
  }
  state.edit.is_agreed = state.is_editing && !state.edit.is_agreed;
  state.is_editing = true;
  return false;
}

}  // namespace monopage
