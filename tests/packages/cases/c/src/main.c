#include <monopage/monopage.h>

#include "logo.h"
#include "report.h"
#include "ui_font.h"

static uint8_t pixels[MONOPAGE_CANVAS_BYTES(96, 16)];
static monopage_canvas canvas;

int main(void) {
  monopage_canvas_init(&canvas, pixels, sizeof pixels, 96, 16);
  monopage_blit(&canvas, 0, 0, &logo, MONOPAGE_INK_SET);
  monopage_draw_text(&canvas, 20, 0, "温度湿度", &ui_font, MONOPAGE_INK_SET);
  report(monopage_canvas_data(&canvas), 96 * 2);
  return 0;
}
