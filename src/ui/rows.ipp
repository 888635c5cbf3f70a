#include "rows.hpp"

namespace monopage {
namespace detail {

MONOPAGE_INLINE int row_pixels(unsigned rows, int pitch) {
  return static_cast<int>(rows * static_cast<unsigned>(pitch));
}

MONOPAGE_NOINLINE void Rows::invert(int x, int top, int width, int height) {
  fill_rect(captions.canvas(), {x, top, width, height}, Ink::invert);
}

MONOPAGE_NOINLINE void Rows::draw_all() {
  Surface& surface = surface_of(captions.canvas());
  const uint8_t open_width = surface.open_width;
  const Box outer_clip = surface.clip;
  surface.open_width = 0;
  if (narrow(surface.clip, area_)) draw_visible();
  by_offset(surface).clip = outer_clip;
  by_offset(surface).open_width = open_width;
}

MONOPAGE_NOINLINE void Rows::draw_visible() {
  fill_rect(captions.canvas(), area_, Ink::clear);

  // As many lines as fit share the height. If none fits, the top of one shows.
  const auto font_height = static_cast<unsigned>(captions.height());
  const auto height = greater(static_cast<unsigned>(area_.height), font_height);
  const unsigned lines = divide(height, font_height).quotient;
  pitch = static_cast<int>(divide(height, lines).quotient);
  state.lines = static_cast<uint16_t>(lines);
  state.pitch = static_cast<int16_t>(pitch);
  text_offset_ = static_cast<int>((static_cast<unsigned>(pitch) - font_height) / 2);
  survey(PassKind::find_label);
  // In an edit nothing slides, because only the edited row knows where the cursor starts.
  if (list.is_editing) state.lag.list = state.lag.cursor = 0;

  cursor_left = area_.x;
  end_ = area_.x + area_.width;
  if (list.count > list.rows) end_ -= 4;
  left = area_.x + gap;
  run(PassKind::draw);
  if (list.count == 0) return;
  const int cursor_y = area_.y + row_pixels(list.cursor - state.open.top, pitch) + state.lag.cursor;
  invert(cursor_left, cursor_y, end_ - cursor_left, pitch);
  if (list.count <= list.rows) return;
  const Thumb thumb = thumb_of(area_.height, state.open.top, list.rows, list.count);
  invert(end_ + 2, area_.y, 1, area_.height);
  fill_rect(captions.canvas(), {end_ + 1, area_.y + thumb.offset, 3, thumb.size});
}

/// The title gets all the height that the rows leave.
void Rows::draw_title(const Text& text) {
  const int list_height = row_pixels(list.rows, pitch);
  const Rect title = {area_.x, area_.y, area_.width, area_.height - list_height};
  if (title.height <= 0) return;
  // A rule runs from each edge to the text, so that the title needs no more height than a row.
  const int width = captions.fit(text, title.width);
  const int x = centred(title.x, title.width, width);
  const int rule_y = title.y + title.height / 2;
  invert(title.x, rule_y, x - title.x - 2 * gap, 1);
  invert(x + width + 2 * gap, rule_y, title.width, 1);
  captions.draw(x, centred(title.y, title.height, captions.height()));
  area_ = {area_.x, area_.y + title.height, area_.width, list_height};
  narrow(surface_of(captions.canvas()).clip, area_);
}

MONOPAGE_NOINLINE bool Rows::start(unsigned index) {
  right = end_ - gap;
  is_chosen = index == list.cursor;
  // The list lags by at most its own height.
  const unsigned from_top = index - state.open.top;
  if (from_top + list.rows > 3 * list.rows) return false;
  // A few spare pixels may lie below the last row. At rest, the next row does not show there.
  if (from_top == list.rows && state.lag.list == 0) return false;
  y = area_.y + row_pixels(from_top, pitch) - state.lag.list;
  text_y = y + text_offset_;
  const Box& clip = surface_of(captions.canvas()).clip;
  return y <= clip.bottom && y + pitch > clip.top;
}

MONOPAGE_NOINLINE void Rows::draw_fitted(const Text& text, int x, int width) {
  const auto draw_moving = state.lag.draw_moving;
  draw_moving != nullptr ? draw_moving(*this, text, x, width) : captions.draw(x, text_y);
}

MONOPAGE_NOINLINE int Rows::fit(const Text& text, int keep) {
  return captions.fit(text, right - left - keep);
}

MONOPAGE_NOINLINE bool Rows::draw_whole(const Text& text, int keep) {
  const int width = fit(text, keep);
  if (captions.is_cut()) return false;
  right -= width;
  captions.draw(right, text_y);
  return true;
}

void Rows::draw_right(const Text& text, int keep) {
  const int width = fit(text, keep);
  right -= width;
  draw_fitted(text, right, width);
}

MONOPAGE_NOINLINE void Rows::draw_label(const Text& label) {
  right -= gap;
  if (is_edited()) cursor_left = right;
  fit(label, 0);
  draw_fitted(label, left, right - left);
  left = area_.x + gap;  // An icon may have moved it.
}

void Rows::draw_pair(const Text& label, const Text& text) {
  draw_right(text, pitch + gap);
  draw_label(label);
}

}  // namespace detail
}  // namespace monopage
