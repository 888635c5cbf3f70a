/* A program written for release 1.0 that uses its whole C interface, with tables that its converter
 * made. It holds that release's promise: every later one must build and pass it as it stands, so it
 * is never edited. */
#include <monopage/fonts/ascii6x8.h>
#include <monopage/fonts/ascii8x16.h>
#include <monopage/monopage.h>
#include <stdio.h>
#include <string.h>

#if !defined(__AVR__) && !defined(__thumb__)
#define HAS_ROOM_FOR_HANZI
#include <monopage/fonts/gb16.h>
#include <monopage/fonts/gb16_bold.h>
#include <monopage/fonts/gb16_bold_packed.h>
#include <monopage/fonts/gb16_gbk.h>
#include <monopage/fonts/gb16_gbk_packed.h>
#include <monopage/fonts/gb16_packed.h>
#endif

/* clang-format off */
/* The letter H of ascii6x8, copyright 1989 Dale Schumacher, as a table and as an .mpf file. */
#define LETTER_H(ROW)                                                         \
  ROW(0x01, 0x4D, 0x50, 0x46, 0x00, 0x08, 0x07, 0x01, 0x2C, 0x00, 0x06, 0x00) \
  ROW(0x40, 0x00, 0x00, 0x00, 0xFE, 0x78, 0x8E, 0xF6, 0x85, 0xB1, 0x38, 0x39) \
  ROW(0x48, 0x00, 0x48, 0x00, 0x00, 0x00, 0x06, 0x00, 0x01, 0x00, 0x06, 0x00) \
  ROW(0x34, 0x00, 0x00, 0x00, 0x34, 0x00, 0x00, 0x00, 0x00, 0x7E, 0x42, 0x42) \
  ROW(0x7E, 0x00, 0x00, 0x00, 0x00, 0x7F, 0x08, 0x08, 0x08, 0x7F, 0x00, 0x00) \
  ROW(0xFE, 0x78, 0x8E, 0xF6)
#define AS_LIST(...) __VA_ARGS__,
static const uint8_t letter_file[] = {LETTER_H(AS_LIST)};

MONOPAGE_FONT_BEGIN(letter_31cffe8b, 64)
LETTER_H(MONOPAGE_FONT_BYTES)
MONOPAGE_FONT_END(letter_31cffe8b)
static const monopage_font letter = MONOPAGE_FONT(utf8, simple, MONOPAGE_FONT_TABLE(letter_31cffe8b));
/* clang-format on */

MONOPAGE_C_TABLE(steps, 4) = {0x01, 0x03, 0x07, 0x0F};
static const monopage_bitmap ramp = MONOPAGE_BITMAP(MONOPAGE_C_TABLE_BYTES(steps), 4, 4);
static const monopage_animation halves =
    MONOPAGE_ANIMATION(MONOPAGE_C_TABLE_BYTES(steps), 2, 4, 2, 40);

static int failures;

static void check(bool holds, int line) {
  if (holds) return;
  printf("interface.c:%d: the promise is broken\n", line);
  ++failures;
}

#define CHECK(condition) check(condition, __LINE__)
#define OK(call) CHECK((call) == MONOPAGE_OK)

static uint8_t pixels[MONOPAGE_CANVAS_BYTES(128, 64)];
static monopage_canvas canvas;
static monopage_canvas* const c = &canvas;

/* How many pixels are on. It leaves the canvas blank. */
static int inked(void) {
  int count = 0;
  for (int i = 0; i < 128 * 8; ++i) {
    for (unsigned byte = monopage_canvas_data(c)[i]; byte != 0; byte &= byte - 1) ++count;
  }
  monopage_clear(c);
  return count;
}

#define INKS(call, count) CHECK(((call), inked() == (count)))

static void use_constants(void) {
  const monopage_status statuses[] = {MONOPAGE_OK,
                                      MONOPAGE_BUS_ERROR,
                                      MONOPAGE_TIMEOUT,
                                      MONOPAGE_IN_PROGRESS,
                                      MONOPAGE_BAD_ARGUMENT,
                                      MONOPAGE_UNSUPPORTED,
                                      MONOPAGE_READ_ERROR,
                                      MONOPAGE_BAD_FONT,
                                      MONOPAGE_UNKNOWN_VERSION,
                                      MONOPAGE_MIXED_ENCODINGS};
  for (size_t i = 0; i < sizeof statuses; ++i) CHECK(statuses[i] == i);
}

static void use_canvas(void) {
  OK(monopage_canvas_init(c, pixels, sizeof pixels, 128, 64));
  CHECK(monopage_canvas_width(c) == 128 && monopage_canvas_height(c) == 64);
  monopage_draw_pixel(c, 5, 9, MONOPAGE_INK_SET);
  monopage_scroll(c, 2);
  monopage_scroll_sideways(c, 1);
  CHECK(monopage_pixel(c, 4, 7));
  INKS(monopage_draw_pixel(c, 4, 7, MONOPAGE_INK_CLEAR), 0);

  monopage_set_clip(c, 1, 2, 3, 4);
  const monopage_rect clip = monopage_clip(c);
  CHECK(clip.x == 1 && clip.y == 2 && clip.width == 3 && clip.height == 4);
  INKS(monopage_fill_rect(c, 0, 0, 99, 99, MONOPAGE_INK_SET), 12);
  monopage_reset_clip(c);
}

static void use_shapes(void) {
  const monopage_ink ink = MONOPAGE_INK_INVERT;
  const monopage_point square[] = {{0, 0}, {3, 0}, {3, 3}, {0, 3}};
  const monopage_pattern all = monopage_pattern_grey(100);
  const monopage_pattern stripes = {.columns = {0xFF, 0, 0xFF, 0, 0xFF, 0, 0xFF, 0}};
  INKS(monopage_draw_hline(c, 0, 60, 9, ink), 9);
  INKS(monopage_draw_vline(c, 0, 60, 9, ink), 4);
  INKS(monopage_draw_line(c, 1, 2, 10, 5, ink), 10);
  INKS(monopage_draw_line_stroke(c, 0, 9, 9, 9, 3, 4, 1, ink), 24);
  INKS(monopage_draw_polyline(c, square, 4, ink), 10);
  INKS(monopage_draw_polygon(c, square, 4, ink), 12);
  INKS(monopage_fill_polygon(c, square, 4, ink), 16);
  INKS(monopage_fill_polygon_pattern(c, square, 4, &stripes, ink), 8);
  INKS(monopage_draw_rect(c, 0, 0, 6, 4, ink), 16);
  INKS(monopage_fill_rect_pattern(c, 0, 0, 6, 4, &stripes, ink), 12);
  INKS(monopage_draw_rounded_rect(c, 0, 0, 6, 4, 1, ink), 12);
  INKS(monopage_fill_rounded_rect(c, 0, 0, 6, 4, 1, ink), 20);
  INKS(monopage_fill_rounded_rect_pattern(c, 0, 0, 6, 4, 1, &all, ink), 20);
  INKS(monopage_draw_circle(c, 9, 9, 2, ink), 12);
  INKS(monopage_fill_circle(c, 9, 9, 2, ink), 21);
  INKS(monopage_fill_circle_pattern(c, 9, 9, 2, &all, ink), 21);
  INKS(monopage_draw_ellipse(c, 9, 9, 2, 2, ink), 12);
  INKS(monopage_fill_ellipse(c, 9, 9, 3, 0, ink), 7);
  INKS(monopage_fill_ellipse_pattern(c, 9, 9, 3, 0, &stripes, ink), 4);
  INKS(monopage_draw_arc(c, 9, 9, 2, 0, 90, ink), 4);
  INKS(monopage_draw_triangle(c, 0, 0, 4, 0, 0, 4, ink), 12);
  INKS(monopage_fill_triangle(c, 0, 0, 4, 0, 0, 4, ink), 15);
  INKS(monopage_fill_triangle_pattern(c, 0, 0, 4, 0, 0, 4, &stripes, ink), 9);
}

static void use_bitmaps(void) {
  const uint8_t bytes[] = {0xFF, 0x01};
  const monopage_bitmap corner = MONOPAGE_RAM_BITMAP(bytes, 2, 4);
  const monopage_bitmap frame = monopage_animation_frame(&halves, 3);
  CHECK(corner.in_ram && corner.bytes == bytes && halves.frame_count == 2 &&
        halves.frame_milliseconds == 40);
  INKS(monopage_blit(c, 3, 5, &ramp, MONOPAGE_INK_COPY), 10);
  INKS(monopage_blit(c, 3, 5, &corner, MONOPAGE_INK_COPY_INVERSE), 3);
  INKS(monopage_blit(c, 3, 5, &frame, MONOPAGE_INK_SET), 7);

  const monopage_flip flips[] = {MONOPAGE_FLIP_NONE, MONOPAGE_FLIP_HORIZONTAL,
                                 MONOPAGE_FLIP_VERTICAL, MONOPAGE_FLIP_BOTH};
  const monopage_point gaps[] = {{0, 3}, {3, 3}, {0, 0}, {3, 0}};
  for (int i = 0; i < 4; ++i) {
    const monopage_sprite sprite = {.bitmap = &ramp, .flip = flips[i]};
    monopage_blit_sprite(c, 0, 0, &sprite, MONOPAGE_INK_SET);
    CHECK(!monopage_pixel(c, gaps[i].x, gaps[i].y) && inked() == 10);
  }
  const monopage_rect part = {0, 0, 4, 2};
  const monopage_sprite copy = {.canvas = c, .part = &part, .mask = &corner};
  monopage_blit(c, 0, 0, &ramp, MONOPAGE_INK_SET);
  INKS(monopage_blit_sprite(c, 20, 20, &copy, MONOPAGE_INK_SET), 12);
}

static monopage_status count_row(void* rows) {
  ++*(int*)rows;
  return MONOPAGE_OK;
}

static void use_text(void) {
  static const char in_flash[] MONOPAGE_FLASH = "HH";
  const monopage_span whole = monopage_flash_span(in_flash, MONOPAGE_TO_END);
  const monopage_span first = monopage_ram_span("HH", 1);
  const monopage_ink ink = MONOPAGE_INK_SET;
  CHECK(whole.in_flash && whole.string == in_flash && first.byte_count == 1);
  CHECK(monopage_font_height(&letter) == 8 && monopage_font_ascent(&letter) == 7);

  const monopage_text_result result = monopage_draw_text(c, 1, 2, "H\nHH", &letter, ink);
  CHECK(result.status == MONOPAGE_OK && result.next.x == 13 && result.next.y == 10);
  CHECK(inked() == 3 * 17);
  INKS(monopage_draw_text_span(c, 1, 2, whole, &letter, ink), 2 * 17);
  const monopage_text_size measured = monopage_measure_text("HHH", &letter);
  const monopage_size size = measured.size;
  CHECK(size.width == 18 && size.height == 8);
  CHECK(monopage_measure_text_span(first, &letter).size.width == 6);

  const monopage_align aligns[] = {MONOPAGE_ALIGN_LEFT, MONOPAGE_ALIGN_CENTRE,
                                   MONOPAGE_ALIGN_RIGHT};
  for (int i = 0; i < 3; ++i) {
    const monopage_text_box_result box =
        monopage_draw_text_box(c, 0, 0, 26, 8, "H", &letter, aligns[i], 0, ink);
    CHECK(box.byte_count == 1 && monopage_pixel(c, 10 * i + 1, 0) && inked() == 17);
  }
  INKS(monopage_draw_text_box_span(c, 0, 0, 6, 20, whole, &letter, aligns[0], 2, ink), 2 * 17);
  CHECK(monopage_measure_text_box(6, "HHH", &letter, aligns[0], 2).size.height == 28);
  CHECK(monopage_measure_text_box_span(6, whole, &letter, aligns[0], 1).size.height == 17);

  monopage_number number;
  const monopage_pad zeros = MONOPAGE_PAD_ZEROS;
  CHECK(strcmp(monopage_number_i32(&number, -235, 1), "-23.5") == 0);
  CHECK(strcmp(monopage_number_padded(&number, 6, zeros), "-023.5") == 0);
  CHECK(strcmp(monopage_number_u32(&number, 7, 0), "7") == 0);
  CHECK(strcmp(monopage_number_padded(&number, 2, MONOPAGE_PAD_SPACES), " 7") == 0);
  CHECK(strcmp(monopage_number_i64(&number, -5000000000, 3), "-5000000.000") == 0);
  CHECK(strcmp(monopage_number_u64(&number, 5000000000, 0), "5000000000") == 0);

  monopage_console console;
  const monopage_show_row show = count_row;
  int rows = 0;
  OK(monopage_console_init(&console, c, &letter));
  monopage_console_scroll_row_by_row(&console, show, &rows);
  OK(monopage_console_write(&console, "\n\n\n\n\n\n\nH\n"));
  OK(monopage_console_write_span(&console, whole));
  CHECK(rows == 8 && monopage_console_cursor(&console).x == 12);
  INKS(monopage_console_clear(&console), 0);
}

/* With no context, a ROM whose every byte has four bits on. */
static bool read_font(void* file, uint32_t address, uint8_t* bytes, size_t count) {
  for (size_t i = 0; i < count; ++i) bytes[i] = file ? ((const uint8_t*)file)[address + i] : 0x0F;
  return true;
}

static void use_rom(monopage_rom_font* rom, const char* text, int pixels_on) {
  OK(monopage_rom_font_open(rom));
  INKS(monopage_draw_text(c, 0, 0, text, &rom->font, MONOPAGE_INK_SET), pixels_on);
}

static void use_fonts(void) {
  monopage_scaled_font doubled;
  monopage_font_chain chain;
  OK(monopage_scaled_font_init(&doubled, &letter, 2));
  OK(monopage_font_chain_init(&chain, &doubled.font, &monopage_fonts_ascii6x8));
  CHECK(monopage_measure_text("Hi", &chain.font).size.width == 18);
  CHECK(monopage_font_height(&monopage_fonts_ascii8x16) == 16);
#if defined(HAS_ROOM_FOR_HANZI)
  const monopage_font* const hanzi[] = {
      &monopage_fonts_gb16_gbk,  &monopage_fonts_gb16_gbk_packed,
      &monopage_fonts_gb16,      &monopage_fonts_gb16_packed,
      &monopage_fonts_gb16_bold, &monopage_fonts_gb16_bold_packed};
  for (int i = 0; i < 6; ++i) {
    CHECK(monopage_measure_text(i < 2 ? "\xCE\xC2!" : "温!", hanzi[i]).size.width == 24);
  }
#endif

  static monopage_packed_font_cache cache;
  const monopage_read_storage reader = read_font;
  const monopage_font_storage file = {.reader = reader,
                                      .context = (void*)letter_file,
                                      .byte_count = sizeof letter_file,
                                      .start = 0};
  monopage_external_font external;
  OK(monopage_external_font_init(&external, &file, &cache));
  OK(monopage_external_font_open(&external));
  OK(monopage_external_font_verify(&external));
  INKS(monopage_draw_text(c, 0, 0, "H", &external.font, MONOPAGE_INK_SET), 17);

  const monopage_font_storage any = {.reader = reader, .byte_count = 267616};
  monopage_rom_font rom;
  OK(monopage_hzk16_gbk_font_init(&rom, &any, &any));
  use_rom(&rom, "\xCE\xC2!", 192);
  OK(monopage_hzk16_utf8_font_init(&rom, &any, NULL));
  use_rom(&rom, "温", 128);
  OK(monopage_gt20l16s1y_gbk_font_init(&rom, reader, NULL));
  use_rom(&rom, "\xCE\xC2", 128);
  OK(monopage_gt20l16s1y_utf8_font_init(&rom, reader, NULL));
  use_rom(&rom, "温!", 192);
}

/* A bus that keeps the last byte of each kind, and counts the data. */
typedef struct wire {
  uint8_t command, data;
  unsigned data_count, milliseconds, resets;
} wire;

static monopage_status take_command(void* context, uint8_t chips, const uint8_t* bytes,
                                    size_t count) {
  ((wire*)context)->command = bytes[count - 1];
  return chips != 0 ? MONOPAGE_OK : MONOPAGE_BUS_ERROR;
}

static monopage_status take_data(void* context, uint8_t chips, const uint8_t* bytes, size_t count) {
  ((wire*)context)->data = bytes[count - 1];
  ((wire*)context)->data_count += (unsigned)count;
  return chips != 0 ? MONOPAGE_OK : MONOPAGE_BUS_ERROR;
}

static monopage_status give_data(void* context, uint8_t chips, uint8_t* bytes, size_t count) {
  memset(bytes, ((wire*)context)->data, count);
  return chips != 0 ? MONOPAGE_OK : MONOPAGE_BUS_ERROR;
}

static monopage_status give_status(void* context, uint8_t chips, uint8_t* status) {
  return give_data(context, chips, status, 1);
}

static monopage_status is_done(void* context) {
  return context ? MONOPAGE_OK : MONOPAGE_BUS_ERROR;
}

static void take_time(void* context, unsigned milliseconds) {
  ((wire*)context)->milliseconds += milliseconds;
}

static void take_reset(void* context, bool released) {
  if (!released) ++((wire*)context)->resets;
}

static wire seen;
static const monopage_bus bus = {.context = &seen,
                                 .command = take_command,
                                 .data = take_data,
                                 .delay_ms = take_time,
                                 .set_reset = take_reset,
                                 .read_status = give_status,
                                 .read_data = give_data,
                                 .start_command = take_command,
                                 .start_data = take_data,
                                 .poll = is_done};
static monopage_display display;
static monopage_display* const d = &display;

#define SENDS(call, count) \
  CHECK((seen.data_count = 0, (call) == MONOPAGE_OK && seen.data_count == (count)))
#define ENDS_IN(call, byte) CHECK((call) == MONOPAGE_OK && seen.command == (byte))

static void draw_bar(void* ink, monopage_canvas* part) {
  monopage_fill_rect(part, 0, 0, 128, 64, *(monopage_ink*)ink);
}

static monopage_status step_to_end(monopage_flush_job* job, monopage_shadow* shadow) {
  monopage_status status;
  do {
    status = job ? monopage_flush_step(d, c, job) : monopage_flush_step_shadow(d, c, shadow);
  } while (status == MONOPAGE_IN_PROGRESS);
  return status;
}

static void use_display(void) {
  OK(monopage_display_init(d, &monopage_panel_st7565r_128x64, &bus));
  ENDS_IN(monopage_begin(d), 0xAF);
  CHECK(seen.resets == 1 && seen.milliseconds > 0);
  const monopage_orientation turns[] = {MONOPAGE_ROTATED_90,          MONOPAGE_ROTATED_270,
                                        MONOPAGE_ROTATED_90_MIRRORED, MONOPAGE_ROTATED_270_MIRRORED,
                                        MONOPAGE_ROTATED_180,         MONOPAGE_MIRRORED_LEFT_RIGHT,
                                        MONOPAGE_MIRRORED_TOP_BOTTOM, MONOPAGE_UPRIGHT};
  for (int i = 0; i < 8; ++i) {
    OK(monopage_set_orientation(d, turns[i]));
    CHECK(monopage_display_orientation(d) == turns[i]);
    CHECK(monopage_display_width(d) == (i < 4 ? 64 : 128) &&
          monopage_display_height(d) == (i < 4 ? 128 : 64));
  }

  SENDS(monopage_flush(d, c), 1024);
  monopage_canvas_invalidate(c, 0, 0, 5, 9);
  SENDS(monopage_flush(d, c), 10);
  SENDS(monopage_roll(d, c, 8), 0);
  CHECK(monopage_start_line(d) == 8);
  ENDS_IN(monopage_set_start_line(d, 64), 0x40);

  static uint8_t room[MONOPAGE_SHADOW_BYTES(128, 64, 32)];
  static monopage_flush_job job;
  static monopage_shadow shadow;
  OK(monopage_flush_job_init(&job, room, 32));
  SENDS(step_to_end(&job, NULL), 1024);
  OK(monopage_shadow_init(&shadow, room, sizeof room, 32));
  SENDS(monopage_flush_shadow(d, c, &shadow), 1024);
  monopage_clear(c);
  SENDS(step_to_end(NULL, &shadow), 0);
  monopage_display_invalidate(d);
  SENDS(step_to_end(NULL, &shadow), 1024);

  const monopage_draw draw = draw_bar;
  const monopage_polarity inverse = MONOPAGE_POLARITY_INVERSE;
  monopage_ink ink = MONOPAGE_INK_SET;
  SENDS(monopage_write_bitmap(d, 0, 8, &ramp, inverse), 4);
  CHECK(seen.data == 0xF0);
  SENDS(monopage_write_text(d, 0, 8, "HH", &letter, MONOPAGE_POLARITY_NORMAL).status, 12);
  SENDS(monopage_write_text_span(d, 0, 8, monopage_ram_span("HH", 1), &letter, inverse).status, 6);
  SENDS(monopage_write_area(d, 0, 4, 3, 8, draw, &ink), 6);
  SENDS(monopage_erase_area(d, 0, 8, 7, 8, MONOPAGE_POLARITY_NORMAL), 7);
  SENDS(monopage_invert_area(d, 0, 9, 1, 2), 1);
  CHECK(seen.data == 0x06);
  SENDS(monopage_flush_strip(d, room, 128, draw, &ink), 1024);
  SENDS(monopage_flush_strip_area(d, room, 128, 0, 8, 9, 8, draw, &ink), 9);
  SENDS(monopage_scroll_strip(d, room, 128, 8, draw, &ink), 128);
}

static uint8_t add(void* amount, uint8_t byte) {
  return (uint8_t)(byte + *(uint8_t*)amount);
}

static void use_settings(void) {
  ENDS_IN(monopage_set_output(d, false), 0xAE);
  ENDS_IN(monopage_sleep(d), 0xA5);
  ENDS_IN(monopage_wake(d), 0xAF);
  ENDS_IN(monopage_set_contrast(d, 33), 33);
  ENDS_IN(monopage_set_polarity(d, MONOPAGE_POLARITY_INVERSE), 0xA7);
  ENDS_IN(monopage_set_all_on(d, false), 0xA4);
  ENDS_IN(monopage_set_resistor_ratio(d, 5), 0x25);
  ENDS_IN(monopage_set_power_circuits(d, true, true, false), 0x2E);
  const monopage_bias biases[] = {MONOPAGE_BIAS_ONE_NINTH, MONOPAGE_BIAS_ONE_SEVENTH};
  for (int i = 0; i < 2; ++i) ENDS_IN(monopage_set_bias(d, biases[i]), 0xA2 + i);
  const monopage_booster boosters[] = {MONOPAGE_BOOSTER_UP_TO_FOUR_TIMES,
                                       MONOPAGE_BOOSTER_FIVE_TIMES, MONOPAGE_BOOSTER_SIX_TIMES};
  for (int i = 0; i < 3; ++i) ENDS_IN(monopage_set_booster(d, boosters[i]), (1 << i) - 1);
  const monopage_indicator blinks[] = {MONOPAGE_INDICATOR_DARK, MONOPAGE_INDICATOR_SLOW_BLINK,
                                       MONOPAGE_INDICATOR_FAST_BLINK, MONOPAGE_INDICATOR_STEADY,
                                       MONOPAGE_INDICATOR_OFF};
  for (int i = 0; i < 5; ++i) ENDS_IN(monopage_set_indicator(d, blinks[i]), i % 4);
  ENDS_IN(monopage_no_operation(d), 0xE3);
  ENDS_IN(monopage_software_reset(d), 0xE2);

  uint8_t byte = 0x50;
  const monopage_modify modify = add;
  monopage_chip_status status = {0};
  ENDS_IN(monopage_send_command(d, &byte, 1), 0x50);
  SENDS(monopage_write_icons(d, 3, &byte, 1), 1);
  SENDS(monopage_write_ram(d, 0, 1, 2, &byte, 1), 1);
  SENDS(monopage_modify_ram(d, 0, 1, 2, 1, modify, &byte), 1);
  CHECK(monopage_read_ram(d, 0, 1, 2, &byte, 1) == MONOPAGE_OK && byte == 0xA0);
  OK(monopage_read_status(d, 0, &status));
  CHECK(status.busy && !status.resetting && !status.on && status.columns_reversed);

  const monopage_duty duty = MONOPAGE_DUTY_ONE_SIXTEENTH;
  CHECK(monopage_set_duty(d, duty) == MONOPAGE_UNSUPPORTED);
  OK(monopage_display_init(d, &monopage_panel_sed1520_122x32, &bus));
  ENDS_IN(monopage_set_duty(d, MONOPAGE_DUTY_ONE_THIRTY_SECOND), 0xA9);
}

static void use_panel(const monopage_panel* panel, int width, int height) {
  OK(monopage_display_init(d, panel, &bus));
  OK(monopage_begin(d));
  CHECK((int)panel->width == width && monopage_display_height(d) == height);
}

static void use_panels(void) {
  use_panel(&monopage_panel_hs1286b03, 128, 64);
  use_panel(&monopage_panel_hs12864_1, 128, 64);
  use_panel(&monopage_panel_lsd12864ct, 128, 64);
  use_panel(&monopage_panel_ks0108_192x64, 192, 64);
  use_panel(&monopage_panel_pt6520_100x32, 100, 32);
  use_panel(&monopage_panel_st7567_128x64, 128, 64);
  use_panel(&monopage_panel_uc1701_128x64, 128, 64);
  use_panel(&monopage_panel_nt7534_128x64, 128, 64);
  use_panel(&monopage_panel_ssd1306_128x64, 128, 64);
  use_panel(&monopage_panel_ssd1306_128x32, 128, 32);
  use_panel(&monopage_panel_ssd1306_72x40, 72, 40);
  use_panel(&monopage_panel_ssd1306_64x48, 64, 48);
  use_panel(&monopage_panel_ssd1309_128x64, 128, 64);
  use_panel(&monopage_panel_sh1106_128x64, 128, 64);
  use_panel(&monopage_panel_pcd8544_84x48, 84, 48);

  const monopage_controller* const controllers[] = {
      &monopage_controller_pcd8544, &monopage_controller_ks0108,  &monopage_controller_sed1520,
      &monopage_controller_st7565r, &monopage_controller_st7567,  &monopage_controller_uc1701,
      &monopage_controller_nt7534,  &monopage_controller_ssd1306, &monopage_controller_ssd1309,
      &monopage_controller_sh1106};
  for (size_t i = 0; i < 10; ++i) {
    const monopage_panel basic = monopage_basic_panel(controllers[i], 64, i == 0 ? 48 : 32, 1);
    use_panel(&basic, 64, i == 0 ? 48 : 32);
  }

  static const uint8_t init[] MONOPAGE_FLASH = {MONOPAGE_SEND(0xA2, 0x2F), MONOPAGE_WAIT(100),
                                                MONOPAGE_END};
  monopage_panel own = monopage_basic_panel(&monopage_controller_st7565r, 96, 32, 1);
  CHECK(own.chips == 1 && own.chip_width == 96 && own.controller.max_contrast == 63);
  own.first_segment = 4;
  own.reversed_chips = 1;
  own.reversed_rows = true;
  own.first_line = 16;
  own.scanned_rows = 64;
  own.controller.ready_ms = 200;
  own.init = init;
  seen.milliseconds = 0;
  use_panel(&own, 96, 32);
  CHECK(seen.milliseconds >= 300);
}

/* Pins that keep the last byte, whether it came at once or bit by bit, and add up the delays. */
static uint8_t latched, all_levels;
static unsigned nanoseconds;

static void set_pin(void* context, bool high) {
  (void)context;
  (void)high;
}

static void set_levels(void* context, uint8_t levels) {
  (void)context;
  all_levels |= levels;
}

static void latch_byte(void* context, uint8_t byte) {
  (void)context;
  latched = byte;
}

static void latch_bit(void* context, bool high) {
  latch_byte(context, (uint8_t)(latched << 1 | high));
}

static void release(void* context) {
  latch_byte(context, 0);
}

static uint8_t sample(void* context) {
  (void)context;
  return latched;
}

static void pause_briefly(void* context, unsigned time) {
  (void)context;
  nanoseconds += time;
}

static void send_on_pins(const monopage_panel* panel, const monopage_pin_bus* on_pins,
                         unsigned least_time) {
  const monopage_transfer command = on_pins->bus.command;
  const uint8_t byte = 0xE3;
  latched = all_levels = 0;
  nanoseconds = 0;
  OK(monopage_display_init(d, panel, &on_pins->bus));
  OK(command(on_pins->bus.context, 1, &byte, 1));
  CHECK(latched == byte && nanoseconds >= least_time && (all_levels & 0x30) == 0x30);
}

static void use_pin_buses(void) {
  const monopage_pins pins = {.context = &seen,
                              .delay_ms = take_time,
                              .delay_ns = pause_briefly,
                              .set_a0 = set_pin,
                              .set_selects = set_levels,
                              .set_reset = set_pin,
                              .write_byte = latch_byte,
                              .set_enables = set_levels,
                              .set_wr = set_pin,
                              .read_byte = sample,
                              .release_data = release,
                              .set_rw = set_pin,
                              .set_rd = set_pin,
                              .set_clock = set_pin,
                              .set_mosi = latch_bit};
  const monopage_pin_levels selects = {.idle = 0x10, .count = 1, .chips = {0x20}};
  monopage_panel slow = monopage_panel_st7565r_128x64;
  monopage_pin_bus on_pins;
  slow.selects = selects;
  slow.enables.chips[0] = 2;
  slow.controller.setup_ns = slow.controller.strobe_ns = slow.controller.recovery_ns = 1000;
  slow.controller.half_clock_ns = 500;
  slow.controller.busy_ns = 0;
  OK(monopage_bus_6800_init(&on_pins, &slow, &pins));
  send_on_pins(&slow, &on_pins, 3000);
  CHECK(all_levels == 0x32);
  OK(monopage_bus_8080_init(&on_pins, &slow, &pins));
  send_on_pins(&slow, &on_pins, 3000);
  OK(monopage_bit_bang_spi_bus_init(&on_pins, &slow, &pins));
  send_on_pins(&slow, &on_pins, 8000);
}

int main(void) {
  use_constants();
  use_canvas();
  use_shapes();
  use_bitmaps();
  use_text();
  use_fonts();
  use_display();
  use_settings();
  use_panels();
  use_pin_buses();
  return failures != 0;
}
