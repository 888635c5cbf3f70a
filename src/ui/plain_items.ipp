// The items that take at most one key, and the title and icons.
#include <monopage/blit.hpp>

#include "rows.hpp"

namespace monopage {
namespace detail {
namespace {

template <typename AnyBitmap>
void draw_icon(Items& items, AnyBitmap bitmap) {
  if (!pass_of(items).is_drawing()) return;
  Rows& rows = rows_of(items);
  if (!rows.start(rows.next_index)) return;
  const Rect area = rows.free();
  Canvas& canvas = rows.captions.canvas();
  const Box outer_clip = enter_clip(surface_of(canvas), area);
  blit(canvas, {area.x, centred(area.y, area.height, bitmap.height())}, bitmap);
  change_clip(surface_of(canvas), outer_clip);
  rows.left += greater(lesser<int>(bitmap.width(), area.width), 0) + Rows::gap;
}

}  // namespace
}  // namespace detail

void Items::title(const Text& heading) {
  detail::Pass& pass = detail::pass_of(*this);
  if (pass.next_index != 0 || pass.state.lines < 2) return;
  pass.list.title_lines = 1;
  if (pass.is_drawing()) detail::rows_of(*this).draw_title(heading);
}

void Items::icon(Bitmap bitmap) {
  detail::draw_icon(*this, bitmap);
}

void Items::icon(RamBitmap bitmap) {
  detail::draw_icon(*this, bitmap);
}

MONOPAGE_NOINLINE bool Items::plain_item(const Text& label, detail::ItemKind kind) {
  const detail::Task task = next(label, kind);
  if (task == detail::Task::draw) {
    detail::rows_of(*this).right += detail::Rows::gap;  // Nothing stands beside this label.
    detail::rows_of(*this).draw_label(label);
  }
  return task == detail::Task::take_key;
}

bool Items::back(const Text& label) {
  const bool is_selected = plain_item(label, detail::ItemKind::back);
  if (is_selected) detail::pass_of(*this).go_back();
  return is_selected;
}

bool Items::submenu(const Text& label, MenuScreen screen) {
  const detail::Task task = next(label, detail::ItemKind::submenu);
  if (task == detail::Task::draw) {
    // A triangle that points to the right, from its tip.
    detail::Rows& rows = detail::rows_of(*this);
    for (int height = 1; height <= (rows.pitch >> 1) + 1; height += 2) {
      rows.invert(--rows.right, rows.y + ((rows.pitch - height) >> 1), 1, height);
    }
    rows.draw_label(label);
  }
  if (task != detail::Task::take_key) return false;
  detail::MenuState& state = detail::pass_of(*this).state;
  if (state.depth + 1 == Menu::max_depth) return false;
  state.parents[state.depth++] = state.open;
  state.open = {};
  state.open.screen = detail::or_empty(screen);
  return true;
}

void Items::value(const Text& label, const Text& shown) {
  detail::pass_of(*this).list.has_live_item = true;
  if (next(label, detail::ItemKind::value) != detail::Task::draw) return;
  // A number that is cut reads as another number, so one that fits the row may take all of it.
  const detail::Small first = detail::cursor_of(shown).peek();
  const bool is_number =
      first == ' ' || first == '+' || first == '-' || (first >= '0' && first <= '9');
  detail::Rows& rows = detail::rows_of(*this);
  is_number&& rows.draw_whole(shown, 0) ? rows.draw_label(label) : rows.draw_pair(label, shown);
}

bool Items::toggle_item(const Text& label, bool is_on) {
  const detail::Task task = next(label, detail::ItemKind::toggle);
  if (task == detail::Task::draw) {
    detail::Rows& rows = detail::rows_of(*this);
    // A check box is a square, inverted again within its frame, and once more for its block.
    int size = (rows.pitch + 5) >> 1;
    int x = rows.right -= size;
    int y = rows.y + ((rows.pitch - size) >> 1);
    for (detail::Small squares = is_on ? 3 : 2; squares != 0; --squares, size -= 2)
      rows.invert(x++, y++, size, size);
    rows.draw_label(label);
  }
  return task == detail::Task::take_key && detail::pass_of(*this).report(true, true);
}

bool Items::custom_item(const Text& label, DrawItem draw, void* its_context) {
  detail::pass_of(*this).list.has_live_item = true;
  const detail::Task task = next(label, detail::ItemKind::custom);
  if (task == detail::Task::draw) {
    // The label gets up to half of the row.
    detail::Rows& rows = detail::rows_of(*this);
    const int end = rows.right;
    const int width = rows.captions.fit(label, (end - rows.left) / 2);
    rows.right = width == 0 ? rows.left : rows.left + width + detail::Rows::gap;
    const Rect area = {rows.right, rows.y, end - rows.right, rows.pitch};
    rows.draw_label(label);
    Canvas& canvas = rows.captions.canvas();
    const detail::Box outer_clip = detail::enter_clip(detail::surface_of(canvas), area);
    draw(its_context, canvas, area);
    detail::change_clip(detail::surface_of(canvas), outer_clip);
  }
  return task == detail::Task::take_key;
}

}  // namespace monopage
