#include <monopage/format.hpp>

#include "console.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

MONOPAGE_INLINE monopage_text_result format_on_canvas(monopage_canvas* canvas, Point at,
                                                      const monopage_font* font,
                                                      monopage_detail_brush brush,
                                                      const Text& format, va_list values) {
  if (!is_ready(canvas)) return {to_c(at), MONOPAGE_BAD_ARGUMENT};
  return to_c(detail::draw_format_with({&canvas_of(canvas), at, brush_of(brush)}, CFont(font),
                                       format, values));
}

MONOPAGE_INLINE monopage_status format_on_console(monopage_console* console, const Text& format,
                                                  va_list values) {
  if (!is_set_up(console)) return MONOPAGE_BAD_ARGUMENT;
  return to_c(object_in<CConsole>(console)->console.vformat(format, values));
}

}  // namespace

int monopage_format(char* buffer, size_t size, const char* format, ...) {
  va_list values;
  va_start(values, format);
  const int result = vformat(buffer, size, format, values);
  va_end(values);
  return result;
}

int monopage_format_span(char* buffer, size_t size, monopage_span format, ...) {
  va_list values;
  va_start(values, format);
  const int result = vformat(buffer, size, text_of(format), values);
  va_end(values);
  return result;
}

int monopage_vformat(char* buffer, size_t size, monopage_span format, va_list values) {
  return vformat(buffer, size, text_of(format), values);
}

monopage_text_result monopage_detail_draw_format(monopage_canvas* canvas, int x, int y,
                                                 const monopage_font* font,
                                                 monopage_detail_brush brush, const char* format,
                                                 ...) {
  va_list values;
  va_start(values, format);
  const monopage_text_result result = format_on_canvas(canvas, {x, y}, font, brush, format, values);
  va_end(values);
  return result;
}

monopage_text_result monopage_detail_draw_format_span(monopage_canvas* canvas, int x, int y,
                                                      const monopage_font* font,
                                                      monopage_detail_brush brush,
                                                      monopage_span format, ...) {
  va_list values;
  va_start(values, format);
  const monopage_text_result result =
      format_on_canvas(canvas, {x, y}, font, brush, text_of(format), values);
  va_end(values);
  return result;
}

monopage_text_result monopage_detail_draw_vformat(monopage_canvas* canvas, int x, int y,
                                                  const monopage_font* font,
                                                  monopage_detail_brush brush, monopage_span format,
                                                  va_list values) {
  return format_on_canvas(canvas, {x, y}, font, brush, text_of(format), values);
}

monopage_status monopage_console_format(monopage_console* console, const char* format, ...) {
  va_list values;
  va_start(values, format);
  const monopage_status result = format_on_console(console, format, values);
  va_end(values);
  return result;
}

monopage_status monopage_console_format_span(monopage_console* console, monopage_span format, ...) {
  va_list values;
  va_start(values, format);
  const monopage_status result = format_on_console(console, text_of(format), values);
  va_end(values);
  return result;
}

monopage_status monopage_console_vformat(monopage_console* console, monopage_span format,
                                         va_list values) {
  return format_on_console(console, text_of(format), values);
}
