#include "pass.hpp"

#include "rows.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE void Pass::run(PassKind its_kind) {
  Pass& self = by_offset(*this);
  self.kind = its_kind;
  self.next_index = 0;
  self.state.open.screen(*this);
}

MONOPAGE_NOINLINE void Pass::survey(PassKind its_kind) {
  list = {};
  run(its_kind);
  MenuState& menu = by_offset(state);
  list.count = next_index;
  list.is_editing = menu.is_editing && list.is_found && list.kind == menu.kind;

  const unsigned rows = static_cast<unsigned>(menu.lines - list.title_lines);
  list.rows = rows;
  if (rows == 0) return;
  const unsigned top =
      lesser(menu.open.top, lesser(list.cursor, list.count - lesser(rows, list.count)));
  menu.open.top = list.cursor - top >= rows ? list.cursor - rows + 1 : top;
}

/// Puts the cursor on the item that has its mark. Of several, it takes the last that is not below
/// its old place, or else the first. If there is none, it keeps its index.
MONOPAGE_INLINE void Pass::note(const Text& label, ItemKind item_kind, unsigned index) {
  const Level& open = state.open;
  const bool is_below = index > open.cursor;
  if (list.is_found && is_below && kind != PassKind::find_twins) return;

  auto mark = static_cast<uint16_t>(item_kind);
  TextCursor text = cursor_of(label);
  for (Small byte; (byte = text.peek()) != 0; ++text.next)
    mark = static_cast<uint16_t>(mark * 251U + byte);
  if (mark == open.mark || kind == PassKind::keep_index) {
    list.has_twin = list.is_found;
    list.is_found = true;
    if (list.has_twin && is_below) return;
  } else if (list.is_found || is_below) {
    return;
  }
  list.cursor = index;
  list.mark = mark;
  list.kind = item_kind;
}

void Pass::go_back() {
  MenuState& menu = by_offset(state);
  result.has_left = menu.depth == 0;
  if (result.has_left) return;
  list.has_twin = false;  // That was about the screen that closes.
  menu.open = menu.parents[--menu.depth];
}

}  // namespace detail

detail::Task Items::next(const Text& label, detail::ItemKind kind) {
  using detail::Task;
  detail::Pass& pass = detail::by_offset(detail::pass_of(*this));
  const unsigned index = pass.next_index++;
  if (pass.is_drawing()) return detail::rows_of(*this).start(index) ? Task::draw : Task::nothing;
  if (pass.kind == detail::PassKind::give_key)
    return index == pass.list.cursor ? Task::take_key : Task::nothing;
  pass.note(label, kind, index);
  return Task::nothing;
}

void* Items::context() const {
  return static_cast<const detail::Pass&>(*this).state.context;
}

}  // namespace monopage
