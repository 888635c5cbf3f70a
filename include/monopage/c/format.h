/* Text made from a format, as printf makes it. docs/text.md lists the conversions. The compiler
 * checks the values against a literal format. It does not check the calls that end in `_span`,
 * which take a format in flash. Those that take a `va_list` are for functions of your own. */
#pragma once

#include <stdarg.h>

#include "text.h"

MONOPAGE_DETAIL_BEGIN

/** Does what `snprintf` does: stores at most `size` bytes, the last of them a zero, and returns the
 * length of the whole text. Text that does not fit is cut after a whole character. */
int monopage_format(char* buffer, size_t size, const char* format, ...) MONOPAGE_PRINTF(3, 4);
int monopage_format_span(char* buffer, size_t size, monopage_span format, ...);
int monopage_vformat(char* buffer, size_t size, monopage_span format, va_list values);

monopage_text_result monopage_detail_draw_format(monopage_canvas* canvas, int x, int y,
                                                 const monopage_font* font,
                                                 monopage_detail_brush brush, const char* format,
                                                 ...) MONOPAGE_PRINTF(6, 7);
monopage_text_result monopage_detail_draw_format_span(monopage_canvas* canvas, int x, int y,
                                                      const monopage_font* font,
                                                      monopage_detail_brush brush,
                                                      monopage_span format, ...);
monopage_text_result monopage_detail_draw_vformat(monopage_canvas* canvas, int x, int y,
                                                  const monopage_font* font,
                                                  monopage_detail_brush brush, monopage_span format,
                                                  va_list values);
MONOPAGE_DETAIL_INKED monopage_detail_brush monopage_detail_brush_for(const monopage_ink ink) {
  return MONOPAGE_DETAIL_BRUSH(ink);
}

/** Draws formatted text of any length as `monopage_draw_text` would, with no buffer, and returns a
 * `monopage_text_result`. The format and its values follow `ink`. These two are macros, so that a
 * program links only the inks that it names. They evaluate each argument once. */
#define monopage_draw_format(canvas, x, y, font, ink, ...) \
  monopage_detail_draw_format(canvas, x, y, font, monopage_detail_brush_for(ink), __VA_ARGS__)
#define monopage_draw_format_span(canvas, x, y, font, ink, ...) \
  monopage_detail_draw_format_span(canvas, x, y, font, monopage_detail_brush_for(ink), __VA_ARGS__)
MONOPAGE_DETAIL_INKED monopage_text_result monopage_draw_vformat(monopage_canvas* canvas, int x,
                                                                 int y, const monopage_font* font,
                                                                 const monopage_ink ink,
                                                                 monopage_span format,
                                                                 va_list values) {
  return monopage_detail_draw_vformat(canvas, x, y, font, MONOPAGE_DETAIL_BRUSH(ink), format,
                                      values);
}

/** Writes formatted text of any length, and stops if a font cannot be read. */
monopage_status monopage_console_format(monopage_console* console, const char* format, ...)
    MONOPAGE_PRINTF(2, 3);
monopage_status monopage_console_format_span(monopage_console* console, monopage_span format, ...);
monopage_status monopage_console_vformat(monopage_console* console, monopage_span format,
                                         va_list values);

MONOPAGE_DETAIL_END
