// Widgets keep no state. Each replaces all of `area` and draws nothing outside it, so you can draw
// it again over its old picture. Any `area` is valid. Those with text return the font's `Status`.
#pragma once

#include "text.hpp"

namespace monopage {

/// A frame that is filled from the left as `value` goes from 0 to `maximum`. It is full only when
/// `value` has reached `maximum`.
void draw_progress_bar(Canvas& canvas, Rect area, int32_t value, int32_t maximum);

/// Shows that `shown` of `total` things are in view, starting at `first`. It is upright unless
/// `area` is wider than it is high.
void draw_scroll_bar(Canvas& canvas, Rect area, size_t first, size_t shown, size_t total);

/// A frame, with a block in it if `is_checked`.
void draw_check_box(Canvas& canvas, Rect area, bool is_checked);

enum class ButtonLook : uint8_t { plain, chosen };

/// One line of text in a rounded frame, cut at a whole character. A chosen button is inverted.
Status draw_button(Canvas& canvas, Rect area, Text label, const Font& font,
                   ButtonLook look = ButtonLook::plain);

/// One line of text. If it is too long, it stands still for the first 800 ms, and then moves left
/// by a pixel every 32 ms and comes round again. `elapsed_ms` is the time since it appeared.
Status draw_marquee(Canvas& canvas, Rect area, Text text, const Font& font, uint32_t elapsed_ms);

/// Wrapped text in the middle of a frame, with a blank edge that sets it off from what lies below.
Status draw_message_box(Canvas& canvas, Rect area, Text text, const Font& font);

/// The values at the bottom and the top of a chart.
struct ChartRange {
  int16_t low;
  int16_t high;
};

/// Joins `count` samples, which are in RAM, from the left edge to the right. They form a ring that
/// starts at index `oldest`. If there are more samples than columns, only the newest are shown.
/// Those shown fill the height, and their range is returned so that you can label it.
///
///     samples[next] = reading;
///     next = (next + 1) % 64;
///     draw_chart(canvas, {0, 16, 128, 48}, samples, 64, next);
ChartRange draw_chart(Canvas& canvas, Rect area, const int16_t* samples, size_t count,
                      size_t oldest = 0);

}  // namespace monopage
