// Time in a menu. Each lag is a function of the time since the cursor moved, so it does not depend
// on how often the menu is drawn.
#include "rows.hpp"

namespace monopage {
namespace detail {
namespace {

constexpr uint32_t slide_ms = 128;
constexpr uint32_t beat_ms = 128;

/// What is left of a lag. It shrinks quickly at first, and then ever more slowly.
int16_t eased(int16_t from, uint32_t elapsed_ms) {
  if (elapsed_ms >= slide_ms) return 0;
  const auto left = static_cast<int32_t>(slide_ms - elapsed_ms);
  return static_cast<int16_t>(from * left * left / static_cast<int32_t>(slide_ms * slide_ms));
}

/// The lag once its target has gone from row `from` to row `to`. It is at most `rows` rows.
int16_t lag_after(int lag, unsigned from, unsigned to, unsigned rows, int pitch) {
  const auto pixels = static_cast<int>(lesser(from > to ? from - to : to - from, rows)) * pitch;
  const auto limit = static_cast<int>(rows) * pitch;
  return static_cast<int16_t>(
      greater(lesser(from > to ? lag + pixels : lag - pixels, limit), -limit));
}

void draw_moving_in_row(Rows& rows, const Text& text, int x, int width) {
  const bool moves = rows.is_chosen && rows.captions.is_cut() && width > 0;
  if (moves) rows.state.has_moving_text = true;
  const uint32_t travel = rows.state.lag.travel;
  if (!moves || travel == 0) return rows.captions.draw(x, rows.text_y);
  Captions::draw_moving(rows.captions, text, {x, rows.y, width, rows.pitch}, travel);
}

}  // namespace
}  // namespace detail

bool Menu::update(uint32_t now_ms) {
  using namespace detail;
  Pass pass(state_);
  pass.survey(PassKind::find_label);
  const Survey& list = pass.list;
  const unsigned top = state_.open.top;
  Motion& motion = state_.motion;
  const auto items = static_cast<uint16_t>(list.count * 257U + list.mark);
  bool is_due = !motion.is_current || motion.items != items;

  const auto screens = static_cast<uint8_t>(state_.depth + 1);
  if (motion.screens != screens || motion.cursor != list.cursor || motion.top != top) {
    const uint32_t elapsed = now_ms - motion.moved_at;
    // A screen that has just opened does not slide.
    const unsigned rows = motion.screens == screens ? list.rows : 0;
    motion.list_from =
        lag_after(eased(motion.list_from, elapsed), motion.top, top, rows, state_.pitch);
    motion.cursor_from = lag_after(eased(motion.cursor_from, elapsed), motion.cursor - motion.top,
                                   list.cursor - top, rows, state_.pitch);
    motion.moved_at = now_ms;
    is_due = true;
  }
  const uint32_t elapsed = now_ms - motion.moved_at;
  const Lag lag = {eased(motion.list_from, elapsed), eased(motion.cursor_from, elapsed),
                   marquee_travel(elapsed), draw_moving_in_row};
  const auto beat = static_cast<uint16_t>(now_ms / beat_ms);
  is_due = is_due || lag.list != state_.lag.list || lag.cursor != state_.lag.cursor ||
           (state_.has_moving_text && lag.travel != state_.lag.travel) ||
           (list.has_live_item && beat != motion.beat);

  if (is_due) state_.has_moving_text = false;  // The drawing that is due will find out again.
  state_.lag = lag;
  motion = {motion.moved_at,
            motion.list_from,
            motion.cursor_from,
            list.cursor,
            top,
            items,
            beat,
            screens,
            true};
  return is_due;
}

}  // namespace monopage
