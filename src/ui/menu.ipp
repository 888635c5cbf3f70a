#include "pass.hpp"
#include "rows.hpp"

namespace monopage {
namespace detail {
namespace {

/// Brings the state in line with the items as they are now.
MONOPAGE_NOINLINE void settle(Pass& pass) {
  pass.survey();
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
  detail::settle(pass);
  // The key was meant for an item that has vanished. No other item may get it.
  if (was_editing != state_.is_editing) return {};

  pass.key = key;
  if (was_editing || key == Key::select) {
    pass.give();
  } else if (key == Key::back) {
    pass.go_back();
  } else {
    detail::move_cursor(state_.open.cursor, pass.list.count, key);
  }
  detail::settle(pass);
  return pass.result;
}

Status Menu::draw(Canvas& canvas, Rect area) {
  detail::Rows rows(state_, canvas, area);
  rows.draw_all();
  return rows.captions.status();
}

}  // namespace monopage
