/* A program that draws text and has a console. With FORMATS it also makes each call that takes a format.
 * It stores what it has formatted at 0x40000008. */
#include <monopage/fonts/ascii6x8.h>
#include <monopage/monopage.h>

static uint8_t pixels[MONOPAGE_CANVAS_BYTES(128, 64)];
static monopage_canvas canvas;
static monopage_console console;
static char text[24] = "-";
volatile double volts = 3.296;

int main(void) {
  monopage_canvas_init(&canvas, pixels, sizeof pixels, 128, 64);
  monopage_console_init(&console, &canvas, &monopage_fonts_ascii6x8);
#if defined(FORMATS)
  monopage_format(text, sizeof text, "%5.2fV %04X", volts, 0xBEEU);
  monopage_draw_format(&canvas, 0, 16, &monopage_fonts_ascii6x8, MONOPAGE_INK_COPY, "%f", volts);
  monopage_console_format(&console, "%f", volts);
#endif
  monopage_draw_text(&canvas, 0, 32, text, &monopage_fonts_ascii6x8, MONOPAGE_INK_COPY);
  monopage_console_write(&console, text);
  for (const char* next = text; *next != 0; ++next) *(volatile char*)0x40000008 = *next;
  for (;;) {
  }
}
