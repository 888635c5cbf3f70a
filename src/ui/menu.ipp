#include "pass.hpp"
#include "rows.hpp"

namespace monopage {
namespace detail {
namespace {

/// Brings the state in line with the items as they are now.
MONOPAGE_NOINLINE void settle(Pass& pass, PassKind kind) {
  pass.survey(kind);
  MenuState& state = by_offset(pass.state);
  state.open.cursor = pass.list.cursor;
  state.open.mark = pass.list.mark;
  state.kind = pass.list.kind;
  state.is_editing = pass.list.is_editing;
}

void move_cursor(unsigned& cursor, unsigned count, Key key) {
  if (is_forward(key)) {
    cursor = cursor + 1 < count ? cursor + 1 : 0;
  } else {
    cursor = (cursor == 0 ? count : cursor) - 1;
  }
}

}  // namespace
}  // namespace detail

KeyResult Menu::press(Key key) {
  if (key == Key::none || key > Key::back) return {};
  state_.motion.is_current = false;
  const bool was_editing = state_.is_editing;
  detail::Pass pass(state_);
  pass.result = {};
  detail::settle(pass, detail::PassKind::find_twins);
  // If the mark is new, its twins have not been looked for.
  if (!pass.list.is_found) pass.survey(detail::PassKind::find_twins);
  // The key was meant for an item that has vanished. No other item may get it.
  if (was_editing != state_.is_editing) return {};

  const unsigned count = pass.list.count;
  bool keeps_index = true;
  if (was_editing || key == Key::select) {
    // The key may move its item, and then the cursor follows the label. Or it may rename the item,
    // as when it sets the language. If another item has the same label, the label tells nothing.
    pass.key = key;
    pass.run(detail::PassKind::give_key);
    const bool has_twin = pass.list.has_twin;
    pass.list.is_found = false;
    pass.run(detail::PassKind::find_label);  // A whole survey would also scroll.
    keeps_index = (has_twin || !pass.list.is_found) && pass.next_index == count;
  } else if (key == Key::back) {
    pass.go_back();
    keeps_index = false;
  } else {
    detail::move_cursor(state_.open.cursor, count, key);
  }
  detail::settle(pass, keeps_index ? detail::PassKind::keep_index : detail::PassKind::find_label);
  return pass.result;
}

Status Menu::draw(Canvas& canvas, Rect area) {
  detail::Rows rows(state_, canvas, area);
  rows.draw_all();
  return rows.captions.status();
}

}  // namespace monopage
