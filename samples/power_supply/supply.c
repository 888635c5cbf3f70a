/* The screen of a bench power supply: formatted readings, large digits and 12-pixel Chinese. An
 * opaque ink writes each reading over the last, and its format gives it a fixed width. */
#include "supply.h"

#include <monopage/fonts/ascii8x16_sans.h>
#include <monopage/fonts/digits32.h>

#include "ui_font.h" /* monopage font --font gb12 --scan supply.c --format monopage-c -o ui_font.h */

static uint8_t pixels[MONOPAGE_CANVAS_BYTES(128, 64)];
static monopage_canvas canvas;
static monopage_display display;

monopage_status supply_begin(const monopage_bus* bus) {
  monopage_canvas_init(&canvas, pixels, sizeof pixels, 128, 64);
  monopage_display_init(&display, &monopage_panel_ssd1306_128x64, bus);
  monopage_draw_hline(&canvas, 0, 13, 128, MONOPAGE_INK_SET);
  monopage_draw_text(&canvas, 0, 24, "电压", &ui_font, MONOPAGE_INK_SET);
  return monopage_begin(&display);
}

monopage_status supply_show(float volts, float amperes, unsigned seconds) {
  const monopage_ink ink = MONOPAGE_INK_COPY;
  monopage_draw_format(&canvas, 0, 0, &ui_font, ink, "%s输出\t\t%02u:%02u",
                       amperes >= 2 ? "恒流" : "恒压", seconds / 60, seconds % 60);
  monopage_draw_format(&canvas, 30, 15, &monopage_fonts_digits32, ink, "%5.2fV", volts);
  monopage_draw_format(&canvas, 0, 48, &monopage_fonts_ascii8x16_sans, ink, "%6.3fA\t %6.2fW",
                       amperes, volts * amperes);
  return monopage_flush(&display, &canvas);
}
