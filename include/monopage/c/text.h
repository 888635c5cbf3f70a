/* Strings are in the encoding of their font, and a null pointer is an empty string. Each function
 * that takes a string has a version ending in `_span`, for a string with a length or in AVR
 * flash. */
#pragma once

#include "../detail/c/brush.h"
#include "canvas.h"
#include "font.h"

MONOPAGE_DETAIL_BEGIN

/** A string that ends at a zero byte or after `byte_count` bytes, whichever comes first. */
typedef struct monopage_span {
  const char* string;
  size_t byte_count;
  bool in_flash;
} monopage_span;

/** The `byte_count` of a string that only its zero byte ends. */
#define MONOPAGE_TO_END ((size_t)-1)

static MONOPAGE_INLINE monopage_span monopage_ram_span(const char* string, size_t byte_count) {
  const monopage_span span = {string, byte_count, false};
  return span;
}

/** For a string declared MONOPAGE_FLASH or PROGMEM, or made by PSTR. */
static MONOPAGE_INLINE monopage_span monopage_flash_span(const char* string, size_t byte_count) {
  const monopage_span span = {string, byte_count, true};
  return span;
}

typedef struct monopage_text_result {
  monopage_point next; /**< The top left of the text that would follow */
  monopage_status status;
} monopage_text_result;

typedef struct monopage_text_size {
  monopage_size size;
  monopage_status status;
} monopage_text_size;

typedef uint8_t monopage_align;
enum { MONOPAGE_ALIGN_LEFT, MONOPAGE_ALIGN_CENTRE, MONOPAGE_ALIGN_RIGHT };

typedef struct monopage_text_box_result {
  monopage_point next; /**< Where the last line ended */
  monopage_status status;
  size_t byte_count; /**< How much of the text was shown: the next page starts here */
} monopage_text_box_result;

monopage_text_result monopage_detail_draw_text(monopage_canvas* canvas, int x, int y,
                                               const char* text, const monopage_font* font,
                                               monopage_detail_brush brush);
monopage_text_result monopage_detail_draw_text_span(monopage_canvas* canvas, int x, int y,
                                                    monopage_span text, const monopage_font* font,
                                                    monopage_detail_brush brush);
monopage_text_box_result monopage_detail_draw_text_box(monopage_canvas* canvas, int x, int y,
                                                       int width, int height, const char* text,
                                                       const monopage_font* font,
                                                       monopage_align align, uint8_t line_gap,
                                                       monopage_detail_brush brush);
monopage_text_box_result monopage_detail_draw_text_box_span(
    monopage_canvas* canvas, int x, int y, int width, int height, monopage_span text,
    const monopage_font* font, monopage_align align, uint8_t line_gap, monopage_detail_brush brush);

/** Draws `text` with its top left at x, y. After `\n` it goes on one line down, and `\t` moves to
 * the next multiple of 32 pixels from x. A character that the font lacks, or a malformed byte,
 * shows as a box. */
MONOPAGE_DETAIL_INKED monopage_text_result monopage_draw_text(monopage_canvas* canvas, int x, int y,
                                                              const char* text,
                                                              const monopage_font* font,
                                                              const monopage_ink ink) {
  return monopage_detail_draw_text(canvas, x, y, text, font, MONOPAGE_DETAIL_BRUSH(ink));
}
MONOPAGE_DETAIL_INKED monopage_text_result monopage_draw_text_span(monopage_canvas* canvas, int x,
                                                                   int y, monopage_span text,
                                                                   const monopage_font* font,
                                                                   const monopage_ink ink) {
  return monopage_detail_draw_text_span(canvas, x, y, text, font, MONOPAGE_DETAIL_BRUSH(ink));
}

/** The area that the text covers: its widest line, and the height of all its lines. */
monopage_text_size monopage_measure_text(const char* text, const monopage_font* font);
monopage_text_size monopage_measure_text_span(monopage_span text, const monopage_font* font);

/** Draws `text` within the box, from its top, with `line_gap` rows between lines. Lines wrap at
 * spaces and between hanzi. If the text is too long, the last line that fits ends in three dots.
 * The opaque inks cover the whole box. */
MONOPAGE_DETAIL_INKED monopage_text_box_result monopage_draw_text_box(
    monopage_canvas* canvas, int x, int y, int width, int height, const char* text,
    const monopage_font* font, monopage_align align, uint8_t line_gap, const monopage_ink ink) {
  return monopage_detail_draw_text_box(canvas, x, y, width, height, text, font, align, line_gap,
                                       MONOPAGE_DETAIL_BRUSH(ink));
}
MONOPAGE_DETAIL_INKED monopage_text_box_result monopage_draw_text_box_span(
    monopage_canvas* canvas, int x, int y, int width, int height, monopage_span text,
    const monopage_font* font, monopage_align align, uint8_t line_gap, const monopage_ink ink) {
  return monopage_detail_draw_text_box_span(canvas, x, y, width, height, text, font, align,
                                            line_gap, MONOPAGE_DETAIL_BRUSH(ink));
}

/** The area that `text` takes in a box `width` wide and high enough. */
monopage_text_size monopage_measure_text_box(int width, const char* text, const monopage_font* font,
                                             monopage_align align, uint8_t line_gap);
monopage_text_size monopage_measure_text_box_span(int width, monopage_span text,
                                                  const monopage_font* font, monopage_align align,
                                                  uint8_t line_gap);

/** Room for a number as text, without printf. Each call returns the string, which lies in it.
 *
 *     monopage_number number;
 *     const char* text = monopage_number_i32(&number, -235, 1);  // -23.5 */
typedef struct monopage_number {
  MONOPAGE_DETAIL_ROOM(0, 28);
} monopage_number;

/** Formats `value` with its last `decimals` digits (0 to 20) after the decimal point. */
const char* monopage_number_i32(monopage_number* number, int32_t value, int decimals);
const char* monopage_number_u32(monopage_number* number, uint32_t value, int decimals);
const char* monopage_number_i64(monopage_number* number, int64_t value, int decimals);
const char* monopage_number_u64(monopage_number* number, uint64_t value, int decimals);

typedef uint8_t monopage_pad;
enum { MONOPAGE_PAD_SPACES, MONOPAGE_PAD_ZEROS };

/** Call this after one of the functions above. It pads the number on the left to `length`
 * characters (at most 23). */
const char* monopage_number_padded(monopage_number* number, int length, monopage_pad pad);

/** Shows text like a terminal: it wraps and scrolls within the canvas's clip. */
typedef struct monopage_console {
  MONOPAGE_DETAIL_ROOM(9, 16);
} monopage_console;

monopage_status monopage_console_init(monopage_console* console, monopage_canvas* canvas,
                                      const monopage_font* font);

/** `\n` starts a line, `\r` goes back to its left, and `\t` moves to the next tab stop. A character
 * may be split over several calls. After MONOPAGE_READ_ERROR, you can write the same byte or
 * character again. Of a longer text, a first part may stay written, and writing the text again
 * repeats that part. */
monopage_status monopage_console_write(monopage_console* console, const char* text);
monopage_status monopage_console_write_span(monopage_console* console, monopage_span text);

/** Shows the canvas, usually by a flush and a pause. */
typedef monopage_status (*monopage_show_row)(void* context);

/** Scrolls one pixel row at a time, and calls `show` after each. If `show` is null, the console
 * scrolls by whole lines again. */
void monopage_console_scroll_row_by_row(monopage_console* console, monopage_show_row show,
                                        void* context);

/** Blanks the console and starts again at its top left. */
void monopage_console_clear(monopage_console* console);
/** Blanks the cursor's line from the cursor to the right edge. The cursor stays where it is. */
void monopage_console_clear_to_end_of_line(monopage_console* console);

/** Where the next character goes, from the top left of the clip. */
monopage_point monopage_console_cursor(const monopage_console* console);

MONOPAGE_DETAIL_END
