/* Bitmaps and text that are rotated by quarter turns, and bitmaps that are stored row by row. */
#pragma once

#include "bitmap.h"
#include "text.h"

MONOPAGE_DETAIL_BEGIN

/** Rotations are clockwise. Each has the value of the `monopage_orientation` with the same angle,
 * so it does no harm to mix up their names. Any other number means no rotation. */
typedef uint8_t monopage_rotation;
enum {
  MONOPAGE_ROTATION_NONE = 0,
  MONOPAGE_ROTATION_BY_90 = 5,
  MONOPAGE_ROTATION_BY_180 = 3,
  MONOPAGE_ROTATION_BY_270 = 6
};

/** Which bit of a byte is the leftmost of its eight pixels. */
typedef uint8_t monopage_pixel_order;
enum {
  MONOPAGE_PIXEL_ORDER_LSB_FIRST, /**< Bit 0, as in XBM files */
  MONOPAGE_PIXEL_ORDER_MSB_FIRST  /**< Bit 7, as in Adafruit GFX */
};

void monopage_detail_blit_rotated(monopage_canvas* canvas, int x, int y,
                                  const monopage_bitmap* bitmap, monopage_rotation rotation,
                                  monopage_detail_brush brush);
void monopage_detail_blit_rows(monopage_canvas* canvas, int x, int y, const monopage_bitmap* bitmap,
                               monopage_pixel_order order, monopage_rotation rotation,
                               monopage_detail_brush brush);
monopage_text_result monopage_detail_draw_text_rotated(monopage_canvas* canvas, int x, int y,
                                                       monopage_span text,
                                                       const monopage_font* font,
                                                       monopage_rotation rotation,
                                                       monopage_detail_brush brush);

/** Draws `bitmap` rotated. x, y is the top left of the area that it then covers. */
MONOPAGE_DETAIL_INKED void monopage_blit_rotated(monopage_canvas* canvas, int x, int y,
                                                 const monopage_bitmap* bitmap,
                                                 monopage_rotation rotation,
                                                 const monopage_ink ink) {
  monopage_detail_blit_rotated(canvas, x, y, bitmap, rotation, MONOPAGE_DETAIL_BRUSH(ink));
}

/** The rotation comes after the sprite's part, mask and flip. A canvas cannot be rotated onto
 * itself. */
void monopage_blit_sprite_rotated(monopage_canvas* canvas, int x, int y,
                                  const monopage_sprite* sprite, monopage_rotation rotation,
                                  monopage_ink ink);

/** Draws a bitmap whose bytes are in row order, with `(width + 7) / 8` bytes for each row.
 *
 *     static const monopage_bitmap logo = MONOPAGE_BITMAP(logo_bits, logo_width, logo_height);
 *     monopage_blit_rows(&canvas, 0, 0, &logo, MONOPAGE_PIXEL_ORDER_LSB_FIRST, MONOPAGE_INK_SET);
 */
MONOPAGE_DETAIL_INKED void monopage_blit_rows(monopage_canvas* canvas, int x, int y,
                                              const monopage_bitmap* bitmap,
                                              monopage_pixel_order order, const monopage_ink ink) {
  monopage_detail_blit_rows(canvas, x, y, bitmap, order, MONOPAGE_ROTATION_NONE,
                            MONOPAGE_DETAIL_BRUSH(ink));
}
MONOPAGE_DETAIL_INKED void monopage_blit_rows_rotated(monopage_canvas* canvas, int x, int y,
                                                      const monopage_bitmap* bitmap,
                                                      monopage_pixel_order order,
                                                      monopage_rotation rotation,
                                                      const monopage_ink ink) {
  monopage_detail_blit_rows(canvas, x, y, bitmap, order, rotation, MONOPAGE_DETAIL_BRUSH(ink));
}

/** Draws `text` rotated about the pixel x, y, which is the top left pixel of the first character
 * as its reader sees it. The result's `next` continues the text in the same direction. */
MONOPAGE_DETAIL_INKED monopage_text_result monopage_draw_text_rotated(
    monopage_canvas* canvas, int x, int y, const char* text, const monopage_font* font,
    monopage_rotation rotation, const monopage_ink ink) {
  return monopage_detail_draw_text_rotated(canvas, x, y, monopage_ram_span(text, MONOPAGE_TO_END),
                                           font, rotation, MONOPAGE_DETAIL_BRUSH(ink));
}
MONOPAGE_DETAIL_INKED monopage_text_result monopage_draw_text_rotated_span(
    monopage_canvas* canvas, int x, int y, monopage_span text, const monopage_font* font,
    monopage_rotation rotation, const monopage_ink ink) {
  return monopage_detail_draw_text_rotated(canvas, x, y, text, font, rotation,
                                           MONOPAGE_DETAIL_BRUSH(ink));
}

MONOPAGE_DETAIL_END
