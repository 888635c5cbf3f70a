/* A program written for release 1.1 that uses all that it added to the C interface, with tables
 * that its converter made. Every later release must build and pass it as it stands, so it is never
 * edited. */
#include <monopage/c/format.h>
#include <monopage/c/keys.h>
#include <monopage/c/menu.h>
#include <monopage/c/rotated.h>
#include <monopage/c/widgets.h>
#include <monopage/fonts/ascii12x24.h>
#include <monopage/fonts/ascii12x24_gbk.h>
#include <monopage/fonts/ascii6x12.h>
#include <monopage/fonts/ascii6x12_gbk.h>
#include <monopage/fonts/ascii6x8.h>
#include <monopage/fonts/ascii6x8_latin1.h>
#include <monopage/fonts/ascii6x8_latin1_gbk.h>
#include <monopage/fonts/ascii8x16_sans.h>
#include <monopage/fonts/ascii8x16_sans_gbk.h>
#include <monopage/fonts/digits32.h>
#include <monopage/fonts/digits32_gbk.h>
#include <monopage/fonts/gb12.h>
#include <monopage/fonts/gb12_gbk.h>
#include <monopage/fonts/gb12_gbk_packed.h>
#include <monopage/fonts/gb12_packed.h>
#include <monopage/fonts/icons16.h>
#include <monopage/fonts/icons16_gbk.h>
#include <monopage/fonts/icons8.h>
#include <monopage/fonts/icons8_gbk.h>
#include <monopage/monopage.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "cases/stored_c_font.h"
#include "cases/stored_c_gbk_font.h"
#include "cases/stored_c_words.h"
#include "icons.h"

static int failures;

static void check(bool holds, int line) {
  if (holds) return;
  printf("1.1/interface.c:%d: the promise is broken\n", line);
  ++failures;
}

#define CHECK(condition) check(condition, __LINE__)
#define OK(call) CHECK((call) == MONOPAGE_OK)
#define COUNT(array) (sizeof(array) / sizeof(array)[0])

static uint8_t pixels[MONOPAGE_CANVAS_BYTES(128, 64)];
static monopage_canvas canvas;
static monopage_canvas* const c = &canvas;
static const monopage_font* const small = &monopage_fonts_ascii6x8;

static monopage_span span(const char* text) {
  return monopage_ram_span(text, MONOPAGE_TO_END);
}

/* The next three leave the canvas blank. */

/* How many pixels are on. */
static int inked(void) {
  int count = 0;
  for (int i = 0; i < 128 * 8; ++i) {
    for (unsigned byte = monopage_canvas_data(c)[i]; byte != 0; byte &= byte - 1) ++count;
  }
  monopage_clear(c);
  return count;
}

/* Whether the first three columns hold these bytes. */
static bool starts_with(const char* bytes) {
  const bool same = memcmp(monopage_canvas_data(c), bytes, 3) == 0;
  monopage_clear(c);
  return same;
}

/* Whether the canvas holds `text` at its top left, and nothing else. */
static bool shows(const char* text) {
  monopage_draw_text(c, 0, 0, text, small, MONOPAGE_INK_INVERT);
  return inked() == 0;
}

/* One picture in each order:  ###
 *                             #..  */
static const uint8_t hook_pages[] = {0x03, 0x01, 0x01};
static const uint8_t hook_lsb[] = {0x07, 0x01};
static const uint8_t hook_msb[] = {0xE0, 0x80};
static const monopage_bitmap hook = MONOPAGE_BITMAP(hook_pages, 3, 2);

static void use_drawing(void) {
  const monopage_rotation rotations[] = {MONOPAGE_ROTATION_NONE, MONOPAGE_ROTATION_BY_90,
                                         MONOPAGE_ROTATION_BY_180, MONOPAGE_ROTATION_BY_270};
  const int values[] = {0, 5, 3, 6};
  const char* const rotated[] = {"\3\1\1", "\1\7\0", "\2\2\3", "\7\4\0"};
  const monopage_pixel_order orders[] = {MONOPAGE_PIXEL_ORDER_LSB_FIRST,
                                         MONOPAGE_PIXEL_ORDER_MSB_FIRST};
  const monopage_bitmap rows[] = {MONOPAGE_BITMAP(hook_lsb, 3, 2), MONOPAGE_BITMAP(hook_msb, 3, 2)};
  const monopage_sprite sprite = {.bitmap = &hook};
  for (int n = 0; n < 4; ++n) {
    CHECK(rotations[n] == values[n] && orders[n % 2] == n % 2);
    monopage_blit_rotated(c, 0, 0, &hook, rotations[n], MONOPAGE_INK_SET);
    CHECK(starts_with(rotated[n]));
    monopage_blit_sprite_rotated(c, 0, 0, &sprite, rotations[n], MONOPAGE_INK_SET);
    CHECK(starts_with(rotated[n]));
    monopage_blit_rows_rotated(c, 0, 0, &rows[n % 2], orders[n % 2], rotations[n],
                               MONOPAGE_INK_SET);
    CHECK(starts_with(rotated[n]));
    monopage_blit_rows(c, 0, 0, &rows[n % 2], orders[n % 2], MONOPAGE_INK_SET);
    CHECK(starts_with(rotated[0]));
  }

  monopage_text_result up =
      monopage_draw_text_rotated(c, 0, 63, "Fg", small, MONOPAGE_ROTATION_BY_270, MONOPAGE_INK_SET);
  CHECK(up.status == MONOPAGE_OK && up.next.x == 0 && up.next.y == 51 && inked() > 0);
  up = monopage_draw_text_rotated_span(c, 0, 0, span("Fg"), small, MONOPAGE_ROTATION_NONE,
                                       MONOPAGE_INK_SET);
  CHECK(up.next.x == 12 && shows("Fg"));

  const monopage_pattern full = {{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF}};
  monopage_fill_sector(c, 20, 20, 10, 0, 90, MONOPAGE_INK_SET);
  CHECK(monopage_pixel(c, 24, 24) && !monopage_pixel(c, 19, 24) && !monopage_pixel(c, 24, 19));
  monopage_fill_sector_pattern(c, 20, 20, 10, 90, -90, &full, MONOPAGE_INK_INVERT);
  CHECK(inked() == 0);
}

static monopage_console console;

/* Each of the three calls that take a `va_list` must give `expected`. */
static void use_vformats(const char* expected, const char* format, ...) {
  char buffer[8];
  va_list values;
  va_start(values, format);
  CHECK(monopage_vformat(buffer, sizeof buffer, span(format), values) == (int)strlen(expected));
  CHECK(strcmp(buffer, expected) == 0);
  va_end(values);
  va_start(values, format);
  OK(monopage_draw_vformat(c, 0, 0, small, MONOPAGE_INK_SET, span(format), values).status);
  CHECK(shows(expected));
  va_end(values);
  va_start(values, format);
  monopage_console_clear(&console);
  OK(monopage_console_vformat(&console, span(format), values));
  CHECK(shows(expected));
  va_end(values);
}

static void use_formats(void) {
  char buffer[6];
  CHECK(monopage_format(buffer, sizeof buffer, "%5.2f", 3.14159) == 5 &&
        strcmp(buffer, " 3.14") == 0);
  CHECK(monopage_format(buffer, sizeof buffer, "%s", "光大") == 6 && strcmp(buffer, "光") == 0);
  CHECK(monopage_format_span(buffer, sizeof buffer, span("%b"), 5U) == 3 &&
        strcmp(buffer, "101") == 0);
  CHECK(monopage_draw_format(c, 0, 0, small, MONOPAGE_INK_SET, "%dV", 12).next.x == 18 &&
        shows("12V"));
  OK(monopage_draw_format_span(c, 0, 0, small, MONOPAGE_INK_COPY, span("%04X"), 255U).status);
  CHECK(shows("00FF"));

  OK(monopage_console_init(&console, c, small));
  OK(monopage_console_format(&console, "%d\t%c", 1, 'x'));
  CHECK(monopage_console_cursor(&console).x == 38);
  OK(monopage_console_format_span(&console, span("\r%b"), 2U));
  monopage_console_clear_to_end_of_line(&console);
  CHECK(shows("10"));
  use_vformats("-7 ab", "%d %s", -7, "ab");
}

/* Whether `text` has this size, and is not drawn as the box of a missing character. */
static bool has(const monopage_font* font, const char* text, int width, int height) {
  const monopage_text_size size = monopage_measure_text(text, font);
  monopage_draw_text(c, 0, 0, "\xFF", font, MONOPAGE_INK_SET);
  monopage_draw_text(c, 0, 0, text, font, MONOPAGE_INK_INVERT);
  return inked() > 0 && size.size.width == width && size.size.height == height;
}

static void use_fonts(void) {
  const char* const gbk_degree = "\xA1\xE3";
  const char* const gbk_hanzi = "\xB9\xE2";
  CHECK(has(&monopage_fonts_ascii6x8_latin1, "é", 6, 8));
  CHECK(has(&monopage_fonts_ascii6x8_latin1_gbk, gbk_degree, 6, 8));
  CHECK(has(&monopage_fonts_ascii6x12, "Ω", 6, 12));
  CHECK(has(&monopage_fonts_ascii6x12_gbk, gbk_degree, 6, 12));
  CHECK(has(&monopage_fonts_ascii8x16_sans, "μ", 8, 16));
  CHECK(has(&monopage_fonts_ascii8x16_sans_gbk, gbk_degree, 8, 16));
  CHECK(has(&monopage_fonts_ascii12x24, "é", 12, 24));
  CHECK(has(&monopage_fonts_ascii12x24_gbk, gbk_degree, 12, 24));
  CHECK(has(&monopage_fonts_digits32, "8:", 24, 32));
  CHECK(has(&monopage_fonts_digits32_gbk, gbk_degree, 16, 32));
  CHECK(has(&monopage_fonts_gb12, "光", 12, 12) && has(&monopage_fonts_gb12_packed, "光", 12, 12));
  CHECK(has(&monopage_fonts_gb12_gbk, gbk_hanzi, 12, 12));
  CHECK(has(&monopage_fonts_gb12_gbk_packed, gbk_hanzi, 12, 12));
  CHECK(has(&monopage_fonts_icons8, MONOPAGE_ICON_WIFI, 8, 8));
  CHECK(has(&monopage_fonts_icons8_gbk, MONOPAGE_GBK_ICON_WIFI, 8, 8));
  CHECK(has(&monopage_fonts_icons16, MONOPAGE_ICON_WIFI, 16, 16));
  CHECK(has(&monopage_fonts_icons16_gbk, MONOPAGE_GBK_ICON_WIFI, 16, 16));
  for (size_t n = 0; n < COUNT(icons); ++n) {
    CHECK(strcmp(icons[n].utf8_macro, icons[n].utf8_bytes) == 0);
    CHECK(strcmp(icons[n].gbk_macro, icons[n].gbk_bytes) == 0);
  }

  /* The stored picture shows the same words as the stored fonts. */
  monopage_blit(c, 0, 0, &stored_c_words, MONOPAGE_INK_SET);
  CHECK(monopage_pixel(c, 7, 0));
  monopage_draw_text(c, 0, 0, "光大" MONOPAGE_ICON_WIFI, &stored_c_font, MONOPAGE_INK_INVERT);
  CHECK(inked() == 0);
  monopage_blit(c, 0, 0, &stored_c_words, MONOPAGE_INK_SET);
  monopage_draw_text(c, 0, 0, "\xB9\xE2\xB4\xF3" MONOPAGE_GBK_ICON_WIFI, &stored_c_gbk_font,
                     MONOPAGE_INK_INVERT);
  CHECK(inked() == 0);
}

/* What the buses have been given. Each of their functions gets it as the context. */
static struct Wires {
  bool a0, scl, sda;
  uint8_t selects, address;
  int resets;
  unsigned clocks; /* The rises of SCL since the last start */
  unsigned first_byte;
  long marks;        /* The data bytes that are 0x5A */
  bool has_contrast; /* Whether the command bytes 81 12 have come */
} wires;

static monopage_status take(void* context, bool is_data, const uint8_t* bytes, size_t count) {
  struct Wires* const seen = context;
  for (size_t i = 0; i < count; ++i) {
    if (is_data && bytes[i] == 0x5A) ++seen->marks;
    if (!is_data && i > 0 && bytes[i - 1] == 0x81 && bytes[i] == 0x12) seen->has_contrast = true;
  }
  return MONOPAGE_OK;
}

static void delay(void* context, unsigned time) {
  (void)context, (void)time;
}
static void set_a0(void* context, bool high) {
  ((struct Wires*)context)->a0 = high;
}
static void set_selects(void* context, uint8_t levels) {
  ((struct Wires*)context)->selects = levels;
}
static void set_reset(void* context, bool high) {
  ((struct Wires*)context)->resets += !high;
}
static monopage_status write_spi(void* context, const uint8_t* bytes, size_t count) {
  CHECK((wires.selects & 1) == 0);
  return take(context, wires.a0, bytes, count);
}
static monopage_status write_i2c(void* context, uint8_t address, uint8_t control,
                                 const uint8_t* bytes, size_t count) {
  wires.address = address;
  return take(context, control == 0x40, bytes, count);
}
static void set_scl(void* context, bool high) {
  struct Wires* const seen = context;
  if (high && !seen->scl && ++seen->clocks <= 8)
    seen->first_byte = seen->first_byte << 1 | seen->sda;
  seen->scl = high;
}
static void set_sda(void* context, bool high) {
  struct Wires* const seen = context;
  if (seen->scl && seen->sda && !high) seen->clocks = seen->first_byte = 0;
  seen->sda = high;
}
static bool read_scl(void* context) {
  return ((struct Wires*)context)->scl;
}
/* The device acknowledges each byte. */
static bool read_sda(void* context) {
  const struct Wires* const seen = context;
  return seen->sda && (seen->clocks == 0 || seen->clocks % 9 != 0);
}

static const monopage_spi_port spi = {.context = &wires,
                                      .delay_ms = delay,
                                      .write = write_spi,
                                      .set_a0 = set_a0,
                                      .set_selects = set_selects,
                                      .set_reset = set_reset};
static const monopage_panel* const oled = &monopage_panel_ssd1306_128x64;
static monopage_display display;

static void draw_mark(void* context, monopage_canvas* part) {
  static const uint8_t byte = 0x5A;
  static const monopage_bitmap mark = MONOPAGE_BITMAP(&byte, 1, 8);
  monopage_blit(part, 5, *(const int*)context, &mark, MONOPAGE_INK_SET);
}

/* How many marks a call has sent, or -1 if it failed. */
static long marks_of(monopage_status status) {
  const long marks = wires.marks;
  wires.marks = 0;
  return status == MONOPAGE_OK ? marks : -1;
}

static void use_panel(const monopage_panel* panel, int width, int height) {
  monopage_port_bus bus;
  uint8_t strip[256];
  int top = 0;
  OK(monopage_spi_bus_init(&bus, panel, &spi));
  OK(monopage_display_init(&display, panel, &bus.bus));
  CHECK(marks_of(monopage_begin(&display)) == 0);
  CHECK(monopage_display_width(&display) == width && monopage_display_height(&display) == height);
  CHECK(marks_of(monopage_flush_strip(&display, strip, sizeof strip, draw_mark, &top)) == 1);
}

static void use_panels(void) {
  use_panel(&monopage_panel_sh1107_128x128, 128, 128);
  use_panel(&monopage_panel_sh1107_64x128, 64, 128);
  use_panel(&monopage_panel_ssd1315_128x64, 128, 64);
  use_panel(&monopage_panel_ssd1305_128x32, 128, 32);
  use_panel(&monopage_panel_ssd1306_96x16, 96, 16);
  use_panel(&monopage_panel_ssd1306_64x32, 64, 32);
  use_panel(&monopage_panel_st7567s_128x64, 128, 64);
  use_panel(&monopage_panel_jlx12864g, 128, 64);
  use_panel(&monopage_panel_fysetc_mini12864, 128, 64);
  use_panel(&monopage_panel_dogm128, 128, 64);
  use_panel(&monopage_panel_dogm132, 132, 32);
  use_panel(&monopage_panel_uc1604_192x64, 192, 64);
  use_panel(&monopage_panel_uc1609_192x64, 192, 64);
  use_panel(&monopage_panel_st75256_256x128, 256, 128);

  const monopage_controller* const controllers[] = {
      &monopage_controller_st7567s, &monopage_controller_uc1604,  &monopage_controller_uc1609,
      &monopage_controller_ssd1305, &monopage_controller_ssd1315, &monopage_controller_sh1107,
      &monopage_controller_st75256};
  for (size_t n = 0; n < COUNT(controllers); ++n) {
    const int height = n < 5 ? 64 : 128;
    const monopage_panel own = monopage_basic_panel(controllers[n], 128, height, 1);
    use_panel(&own, 128, height);
  }
}

static void use_i2c(void) {
  monopage_i2c_port port = {.context = &wires,
                            .delay_ms = delay,
                            .write = write_i2c,
                            .set_reset = set_reset,
                            .address = 0};
  monopage_port_bus bus;
  wires.resets = 0;
  OK(monopage_i2c_bus_init(&bus, &monopage_panel_st7567s_128x64, &port));
  OK(monopage_display_init(&display, &monopage_panel_st7567s_128x64, &bus.bus));
  CHECK(monopage_begin(&display) == MONOPAGE_OK && wires.address == 0x3F && wires.resets > 0);
  port.address = 0x3F;
  CHECK(monopage_i2c_bus_init(&bus, oled, &port) == MONOPAGE_BAD_ARGUMENT);

  const monopage_i2c_pins pins = {.context = &wires,
                                  .delay_ms = delay,
                                  .delay_ns = delay,
                                  .set_scl = set_scl,
                                  .set_sda = set_sda,
                                  .read_sda = read_sda,
                                  .read_scl = read_scl,
                                  .set_reset = NULL,
                                  .address = 0x3D,
                                  .hertz = 100000};
  monopage_pin_bus pin_bus;
  wires.scl = wires.sda = true;
  OK(monopage_bit_bang_i2c_bus_init(&pin_bus, oled, &pins));
  OK(monopage_display_init(&display, oled, &pin_bus.bus));
  CHECK(monopage_begin(&display) == MONOPAGE_OK && wires.first_byte == 0x7A);
}

static void use_digest_and_refresh(void) {
  static uint8_t digest[MONOPAGE_DIGEST_BYTES(128, 64)];
  uint8_t strip[128];
  monopage_port_bus bus;
  int top = 0;
  OK(monopage_spi_bus_init(&bus, oled, &spi));
  OK(monopage_display_init(&display, oled, &bus.bus));
  OK(monopage_begin(&display));
  draw_mark(&top, c);
  CHECK(marks_of(monopage_flush_digest(&display, c, digest, sizeof digest)) == 1);
  monopage_clear(c);
  draw_mark(&top, c);
  CHECK(marks_of(monopage_flush_digest(&display, c, digest, sizeof digest)) == 0);

  OK(monopage_set_contrast(&display, 0x12));
  wires.has_contrast = false;
  CHECK(monopage_refresh(&display) == MONOPAGE_OK && wires.has_contrast);
  for (int sent = 1; sent >= 0; --sent) {
    CHECK(marks_of(monopage_flush_strip_digest(&display, strip, sizeof strip, digest, sizeof digest,
                                               draw_mark, &top)) == sent);
  }
  top = 8;
  CHECK(marks_of(monopage_scroll_strip_digest(&display, strip, sizeof strip, digest, sizeof digest,
                                              -8, draw_mark, &top)) == 0);
  CHECK(monopage_start_line(&display) == 56);
  monopage_clear(c);
}

static void use_widgets(void) {
  const int empty = (monopage_draw_progress_bar(c, 8, 8, 60, 20, 0, 100), inked());
  CHECK((monopage_draw_progress_bar(c, 8, 8, 60, 20, 50, 100), inked()) > empty);
  const int unchecked = (monopage_draw_check_box(c, 8, 8, 12, 12, false), inked());
  CHECK((monopage_draw_check_box(c, 8, 8, 12, 12, true), inked()) > unchecked);
  const int little = (monopage_draw_scroll_bar(c, 8, 0, 4, 64, 0, 2, 10), inked());
  CHECK((monopage_draw_scroll_bar(c, 8, 0, 4, 64, 0, 8, 10), inked()) > little);

  const monopage_button_look looks[] = {MONOPAGE_BUTTON_LOOK_PLAIN, MONOPAGE_BUTTON_LOOK_CHOSEN};
  OK(monopage_draw_button(c, 8, 8, 60, 20, "OK", small, looks[0]));
  const int plain = inked();
  OK(monopage_draw_button_span(c, 8, 8, 60, 20, span("OK"), small, looks[1]));
  CHECK(looks[0] == 0 && looks[1] == 1 && plain > 0 && inked() > plain);
  OK(monopage_draw_marquee(c, 8, 8, 60, 20, "A line that is too long", small, 2000));
  const int moved = inked();
  OK(monopage_draw_marquee_span(c, 8, 8, 60, 20, span("A line that is too long"), small, 2000));
  CHECK(moved > 0 && inked() == moved);
  OK(monopage_draw_message_box(c, 8, 8, 60, 20, "Saved", small));
  const int boxed = inked();
  OK(monopage_draw_message_box_span(c, 8, 8, 60, 20, span("Saved"), small));
  CHECK(boxed > 0 && inked() == boxed);

  const int16_t samples[] = {-5, 20, 3};
  const monopage_chart_range range = monopage_draw_chart(c, 8, 8, 60, 20, samples, 3, 1);
  CHECK(range.low == -5 && range.high == 20 && monopage_pixel(c, 8, 8));
  monopage_clear(c);
}

static const monopage_key keys[] = {
    MONOPAGE_KEY_NONE,          MONOPAGE_KEY_UP,     MONOPAGE_KEY_DOWN, MONOPAGE_KEY_CLOCKWISE,
    MONOPAGE_KEY_ANTICLOCKWISE, MONOPAGE_KEY_SELECT, MONOPAGE_KEY_BACK};

static void use_keys(void) {
  for (size_t n = 0; n < COUNT(keys); ++n) CHECK(keys[n] == n);
  monopage_push_button button;
  monopage_key key = MONOPAGE_KEY_NONE;
  monopage_push_button_init(&button, MONOPAGE_KEY_SELECT, MONOPAGE_KEY_BACK);
  for (uint32_t now = 0; now < 1000 && key == MONOPAGE_KEY_NONE; now += 5)
    key = monopage_push_button_update(&button, now >= 100, now);
  CHECK(key == MONOPAGE_KEY_BACK);

  const monopage_detent detents[] = {MONOPAGE_DETENT_FOUR_CHANGES, MONOPAGE_DETENT_TWO_CHANGES,
                                     MONOPAGE_DETENT_ONE_CHANGE};
  for (int n = 0; n < 3; ++n) {
    monopage_rotary_encoder encoder;
    monopage_rotary_encoder_init(&encoder, detents[n]);
    for (int step = 0; step < 5; ++step)
      monopage_rotary_encoder_update(&encoder, "10011"[step] == '1', "11001"[step] == '1');
    for (int click = 0; click < 1 << n; ++click)
      CHECK(monopage_rotary_encoder_take(&encoder) == MONOPAGE_KEY_CLOCKWISE);
    CHECK(detents[n] == n && monopage_rotary_encoder_take(&encoder) == MONOPAGE_KEY_NONE);
  }
}

static struct Oven {
  bool fan;
  uint8_t unit;
  char name[4];
  int tenths;
  int8_t i8;
  uint8_t u8;
  int16_t i16;
  uint16_t u16;
  int32_t i32;
  uint32_t u32;
  int64_t i64;
  uint64_t u64;
  int saves, starts, resets, customs, openings, returns, drawings;
} oven = {.name = "a", .tenths = 235};

static void draw_heat(void* context, monopage_canvas* target, monopage_rect area) {
  monopage_draw_rect(target, area.x, area.y, area.width, area.height, MONOPAGE_INK_SET);
  ++*(int*)context;
}

static void numbers_screen(monopage_items* items) {
  monopage_item_number_i8(items, "i8", &oven.i8, INT8_MIN, INT8_MAX, NULL);
  monopage_item_number_u8(items, "u8", &oven.u8, 0, UINT8_MAX, NULL);
  monopage_item_number_i16(items, "i16", &oven.i16, INT16_MIN, INT16_MAX, NULL);
  monopage_item_number_u16(items, "u16", &oven.u16, 0, UINT16_MAX, NULL);
  monopage_item_number_i32(items, "i32", &oven.i32, INT32_MIN, INT32_MAX, NULL);
  monopage_item_number_u32(items, "u32", &oven.u32, 0, UINT32_MAX, NULL);
  monopage_item_number_i64(items, "i64", &oven.i64, INT64_MIN, INT64_MAX, NULL);
  monopage_item_number_u64(items, "u64", &oven.u64, 0, UINT64_MAX, NULL);
  monopage_items_in_flash(items, true);
  static const char back[] MONOPAGE_FLASH = "Back";
  oven.returns += monopage_item_back(items, back);
}

static void oven_screen(monopage_items* items) {
  static const monopage_number_style style = {
      .step = 5, .decimals = 1, .unit = "C", .wrapping = true};
  const monopage_menu_screen numbers = numbers_screen;
  const monopage_draw_item heat = draw_heat;
  CHECK(monopage_items_context(items) == &oven);
  monopage_item_title(items, "Oven");
  monopage_item_icon(items, &hook);
  oven.customs += monopage_item_custom(items, "Heat", heat, &oven.drawings);
  const monopage_change change = monopage_item_toggle(items, "Fan", &oven.fan);
  oven.saves += change.changed && change.confirmed;
  monopage_item_choice(items, "Unit", &oven.unit, "C\nF");
  monopage_item_number(items, "Limit", &oven.tenths, 0, 240, &style);
  monopage_item_text(items, "Name", oven.name, sizeof oven.name, "ab");
  oven.starts += monopage_item_action(items, "Start");
  oven.resets += monopage_item_confirm(items, "Reset", "No\nYes");
  oven.openings += monopage_item_submenu(items, "More", numbers);
  monopage_item_value(items, "Version", "1.1");
  monopage_item_toggle_u8(items, "Unit again", &oven.unit);
}

static monopage_menu menu;

/* Presses Up, Down, Select, Back, + for clockwise and - for anticlockwise. Gives the last result.
 */
static monopage_key_result press(const char* letters) {
  static const char order[] = " UD+-SB";
  monopage_key_result result = monopage_menu_press(&menu, MONOPAGE_KEY_NONE);
  for (; *letters != 0; ++letters)
    result = monopage_menu_press(&menu, keys[strchr(order, *letters) - order]);
  return result;
}

static void use_menus(void) {
  OK(monopage_menu_init(&menu, oven_screen, small, &oven));
  CHECK(monopage_menu_draw(&menu, c) == MONOPAGE_OK && inked() > 0 && oven.drawings > 0);
  OK(monopage_menu_draw_area(&menu, c, 64, 0, 64, 64));
  CHECK((monopage_fill_rect(c, 64, 0, 64, 64, MONOPAGE_INK_CLEAR), inked()) == 0);
  CHECK(!press("S").changed && oven.customs == 1);
  CHECK(press("DS").confirmed && oven.fan && oven.saves == 1 && monopage_menu_update(&menu, 0));
  CHECK(press("+S+").changed && oven.unit == 1 && monopage_menu_is_editing(&menu));
  CHECK(press("SDSUUS").confirmed && oven.tenths == 0 && monopage_menu_cursor(&menu) == 3);
  CHECK(press("DS+SS").confirmed && strcmp(oven.name, "b") == 0);
  CHECK(!press("DSDS+S").has_left && oven.starts == 1 && oven.resets == 1);
  CHECK(!press("DS").has_left && oven.openings == 1 && monopage_menu_depth(&menu) == 1);
  for (int n = 0; n < 4; ++n) CHECK(press("S-SDSUS").confirmed && !press("D").changed);
  CHECK(oven.i8 == -1 && oven.i16 == -1 && oven.i32 == -1 && oven.i64 == -1);
  CHECK(oven.u8 == 1 && oven.u16 == 1 && oven.u32 == 1 && oven.u64 == 1);
  CHECK(press("SB").has_left && oven.returns == 1 && MONOPAGE_MENU_MAX_DEPTH >= 6);
}

int main(void) {
  OK(monopage_canvas_init(c, pixels, sizeof pixels, 128, 64));
  use_drawing();
  use_formats();
  use_fonts();
  use_panels();
  use_i2c();
  use_digest_and_refresh();
  use_widgets();
  use_keys();
  use_menus();
  return failures == 0 ? 0 : 1;
}
