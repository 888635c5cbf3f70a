/* The settings of an oven's controller in C, in Chinese and English. */
#include "settings.h"

#include <monopage/fonts/icons.h>

/* monopage font --font gb12 --font icons8 --scan settings.c --format monopage-c -o ui_font.h */
#include "ui_font.h"

typedef struct oven_settings {
  uint8_t language;
  int16_t target_tenths;
  bool has_alarm;
  int16_t alarm_tenths;
  uint8_t mode;
  uint8_t backlight;
  char name[9];
} oven_settings;

static const oven_settings factory = {0, 1800, false, 2200, 0, 70, "OVEN1"};
static oven_settings settings;
static int16_t tenths_now;

static const char* say(const char* chinese, const char* english) {
  return settings.language == 0 ? chinese : english;
}

static void heating(monopage_items* items) {
  static const monopage_number_style degrees = {.step = 5, .decimals = 1, .unit = "°C"};
  monopage_item_title(items, say("加热", "Heating"));
  monopage_item_number_i16(items, say("目标温度", "Target"), &settings.target_tenths, 400, 2500,
                           &degrees);
  monopage_item_toggle(items, say("超温报警", "Alarm"), &settings.has_alarm);
  if (settings.has_alarm) {
    monopage_item_number_i16(items, say("报警温度", "Alarm at"), &settings.alarm_tenths, 400, 3000,
                             &degrees);
  }
  monopage_item_choice(items, say("控制方式", "Control"), &settings.mode,
                       say("PID\n位式\n手动", "PID\nOn/off\nManual"));
  monopage_item_back(items, say("返回", "Back"));
}

static void draw_backlight(void* context, monopage_canvas* canvas, monopage_rect area) {
  (void)context;
  monopage_draw_progress_bar(canvas, area.x + area.width - 50, area.y + 2, 50, area.height - 4,
                             settings.backlight, 100);
}

static void top(monopage_items* items) {
  char reading[12];
  monopage_format(reading, sizeof reading, "%.1f°C", tenths_now / 10.0);
  monopage_item_title(items, say("设置", "Settings"));
  monopage_item_value(items, say("当前温度", "Now"), reading);
  monopage_item_submenu(items, say(MONOPAGE_ICON_FIRE " 加热", MONOPAGE_ICON_FIRE " Heating"),
                        heating);
  monopage_item_choice(items, say("语言", "Language"), &settings.language, "中文\nEnglish");
  if (monopage_item_custom(items, say("背光", "Light"), draw_backlight, NULL)) {
    settings.backlight = (uint8_t)(settings.backlight % 100 + 10);
  }
  monopage_item_text(items, say("名称", "Name"), settings.name, sizeof settings.name,
                     "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");
  if (monopage_item_confirm(items, say("恢复出厂设置", "Restore the factory settings"),
                            say("否\n是", "No\nYes")))
    settings = factory;
}

static monopage_display display;
static monopage_menu menu;

monopage_status settings_begin(const monopage_bus* bus) {
  settings = factory;
  monopage_menu_init(&menu, top, &ui_font, NULL);
  monopage_display_init(&display, &monopage_panel_st7565r_128x64, bus);
  return monopage_begin(&display);
}

static void draw_menu(void* context, monopage_canvas* canvas) {
  monopage_menu_draw(context, canvas);
}

monopage_status settings_run(monopage_key key, int16_t tenths, uint32_t now_ms) {
  static uint8_t digest[MONOPAGE_DIGEST_BYTES(128, 64)];
  static monopage_status status; /* A flush that has failed is tried again. */
  uint8_t strip[128];
  tenths_now = tenths;
  monopage_menu_press(&menu, key);
  if (!monopage_menu_update(&menu, now_ms) && status == MONOPAGE_OK) return status;
  status = monopage_flush_strip_digest(&display, strip, sizeof strip, digest, sizeof digest,
                                       draw_menu, &menu);
  return status;
}
