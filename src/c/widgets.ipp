#include <monopage/widgets.hpp>

#include "values.hpp"

using namespace monopage;
using namespace monopage::c_api;

void monopage_draw_progress_bar(monopage_canvas* canvas, int x, int y, int width, int height,
                                int32_t value, int32_t maximum) {
  if (is_ready(canvas)) draw_progress_bar(canvas_of(canvas), {x, y, width, height}, value, maximum);
}

void monopage_draw_scroll_bar(monopage_canvas* canvas, int x, int y, int width, int height,
                              size_t first, size_t shown, size_t total) {
  if (is_ready(canvas))
    draw_scroll_bar(canvas_of(canvas), {x, y, width, height}, first, shown, total);
}

void monopage_draw_check_box(monopage_canvas* canvas, int x, int y, int width, int height,
                             bool is_checked) {
  if (is_ready(canvas)) draw_check_box(canvas_of(canvas), {x, y, width, height}, is_checked);
}

monopage_status monopage_draw_button(monopage_canvas* canvas, int x, int y, int width, int height,
                                     const char* label, const monopage_font* font,
                                     monopage_button_look look) {
  return monopage_draw_button_span(canvas, x, y, width, height,
                                   monopage_ram_span(label, MONOPAGE_TO_END), font, look);
}

monopage_status monopage_draw_button_span(monopage_canvas* canvas, int x, int y, int width,
                                          int height, monopage_span label,
                                          const monopage_font* font, monopage_button_look look) {
  if (!is_ready(canvas)) return MONOPAGE_BAD_ARGUMENT;
  return to_c(draw_button(canvas_of(canvas), {x, y, width, height}, text_of(label), CFont(font),
                          static_cast<ButtonLook>(look)));
}

monopage_status monopage_draw_marquee(monopage_canvas* canvas, int x, int y, int width, int height,
                                      const char* text, const monopage_font* font,
                                      uint32_t elapsed_ms) {
  return monopage_draw_marquee_span(canvas, x, y, width, height,
                                    monopage_ram_span(text, MONOPAGE_TO_END), font, elapsed_ms);
}

monopage_status monopage_draw_marquee_span(monopage_canvas* canvas, int x, int y, int width,
                                           int height, monopage_span text,
                                           const monopage_font* font, uint32_t elapsed_ms) {
  if (!is_ready(canvas)) return MONOPAGE_BAD_ARGUMENT;
  return to_c(draw_marquee(canvas_of(canvas), {x, y, width, height}, text_of(text), CFont(font),
                           elapsed_ms));
}

monopage_status monopage_draw_message_box(monopage_canvas* canvas, int x, int y, int width,
                                          int height, const char* text, const monopage_font* font) {
  return monopage_draw_message_box_span(canvas, x, y, width, height,
                                        monopage_ram_span(text, MONOPAGE_TO_END), font);
}

monopage_status monopage_draw_message_box_span(monopage_canvas* canvas, int x, int y, int width,
                                               int height, monopage_span text,
                                               const monopage_font* font) {
  if (!is_ready(canvas)) return MONOPAGE_BAD_ARGUMENT;
  return to_c(
      draw_message_box(canvas_of(canvas), {x, y, width, height}, text_of(text), CFont(font)));
}

monopage_chart_range monopage_draw_chart(monopage_canvas* canvas, int x, int y, int width,
                                         int height, const int16_t* samples, size_t count,
                                         size_t oldest) {
  if (!is_ready(canvas)) return {0, 0};
  const ChartRange range =
      draw_chart(canvas_of(canvas), {x, y, width, height}, samples, count, oldest);
  return {range.low, range.high};
}
