/* Widgets keep no state. Each replaces all of its area and draws nothing outside it. Those with
 * text return the font's status, and have a version ending in `_span`. */
#pragma once

#include "text.h"

MONOPAGE_DETAIL_BEGIN

/** A frame that is filled from the left as `value` goes from 0 to `maximum`. */
void monopage_draw_progress_bar(monopage_canvas* canvas, int x, int y, int width, int height,
                                int32_t value, int32_t maximum);

/** Shows that `shown` of `total` things are in view, starting at `first`. It is upright unless it
 * is wider than it is high. */
void monopage_draw_scroll_bar(monopage_canvas* canvas, int x, int y, int width, int height,
                              size_t first, size_t shown, size_t total);

void monopage_draw_check_box(monopage_canvas* canvas, int x, int y, int width, int height,
                             bool is_checked);

typedef uint8_t monopage_button_look;
enum { MONOPAGE_BUTTON_LOOK_PLAIN, MONOPAGE_BUTTON_LOOK_CHOSEN };

/** One line of text in a rounded frame, cut at a whole character. A chosen button is inverted. */
monopage_status monopage_draw_button(monopage_canvas* canvas, int x, int y, int width, int height,
                                     const char* label, const monopage_font* font,
                                     monopage_button_look look);
monopage_status monopage_draw_button_span(monopage_canvas* canvas, int x, int y, int width,
                                          int height, monopage_span label,
                                          const monopage_font* font, monopage_button_look look);

/** One line of text that scrolls if it is too long. `elapsed_ms` is the time since it appeared. */
monopage_status monopage_draw_marquee(monopage_canvas* canvas, int x, int y, int width, int height,
                                      const char* text, const monopage_font* font,
                                      uint32_t elapsed_ms);
monopage_status monopage_draw_marquee_span(monopage_canvas* canvas, int x, int y, int width,
                                           int height, monopage_span text,
                                           const monopage_font* font, uint32_t elapsed_ms);

/** Wrapped text in the middle of a frame. */
monopage_status monopage_draw_message_box(monopage_canvas* canvas, int x, int y, int width,
                                          int height, const char* text, const monopage_font* font);
monopage_status monopage_draw_message_box_span(monopage_canvas* canvas, int x, int y, int width,
                                               int height, monopage_span text,
                                               const monopage_font* font);

/** The values at the bottom and the top of a chart. */
typedef struct monopage_chart_range {
  int16_t low;
  int16_t high;
} monopage_chart_range;

/** Joins `count` samples, which form a ring in RAM that starts at index `oldest`. If there are more
 * samples than columns, only the newest are shown. Returns the range of those shown. */
monopage_chart_range monopage_draw_chart(monopage_canvas* canvas, int x, int y, int width,
                                         int height, const int16_t* samples, size_t count,
                                         size_t oldest);

MONOPAGE_DETAIL_END
