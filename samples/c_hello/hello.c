/* Hello in C. The font is made from the strings of this file. */
#include "hello.h"

#include "ui_font.h" /* monopage font --scan hello.c --no-ascii --format monopage-c -o ui_font.h */

static uint8_t pixels[MONOPAGE_CANVAS_BYTES(128, 64)];
static monopage_canvas canvas;
static monopage_display display;

monopage_status hello(const monopage_bus* bus) {
  monopage_canvas_init(&canvas, pixels, sizeof pixels, 128, 64);
  monopage_display_init(&display, &monopage_panel_ssd1306_128x64, bus);
  const monopage_status status = monopage_begin(&display);
  if (status != MONOPAGE_OK) return status;

  monopage_draw_text(&canvas, 24, 20, "你好，C99", &ui_font, MONOPAGE_INK_SET);
  monopage_draw_hline(&canvas, 24, 40, 72, MONOPAGE_INK_SET);
  return monopage_flush(&display, &canvas);
}
