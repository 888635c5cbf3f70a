// The settings of an oven's controller, in Chinese and English. The language is just another
// setting.
#pragma once

#include <monopage/fonts/icons.h>

#include <monopage/menu.hpp>
#include <monopage/monopage.hpp>

namespace oven {

namespace mp = monopage;

enum class Language : uint8_t { chinese, english };

struct Settings {
  Language language = Language::chinese;
  int16_t target_tenths = 1800;
  bool has_alarm = false;
  int16_t alarm_tenths = 2200;
  uint8_t mode = 0;
  uint8_t backlight = 70;
  char name[9] = "OVEN1";
};

/// What the screens get as their context.
struct Oven {
  Settings settings;
  int16_t tenths = 1764;

  const char* say(const char* chinese, const char* english) const {
    return settings.language == Language::chinese ? chinese : english;
  }
};

inline void heating(mp::Items& items) {
  Oven& oven = *static_cast<Oven*>(items.context());
  Settings& settings = oven.settings;
  const mp::NumberStyle degrees = mp::NumberStyle().step(5).decimals(1).unit("°C");
  items.title(oven.say("加热", "Heating"));
  items.number(oven.say("目标温度", "Target"), settings.target_tenths, 400, 2500, degrees);
  items.toggle(oven.say("超温报警", "Alarm"), settings.has_alarm);
  if (settings.has_alarm)
    items.number(oven.say("报警温度", "Alarm at"), settings.alarm_tenths, 400, 3000, degrees);
  items.choice(oven.say("控制方式", "Control"), settings.mode,
               oven.say("PID\n位式\n手动", "PID\nOn/off\nManual"));
  items.back(oven.say("返回", "Back"));
}

inline void top(mp::Items& items) {
  Oven& oven = *static_cast<Oven*>(items.context());
  Settings& settings = oven.settings;
  items.title(oven.say("设置", "Settings"));
  items.value(oven.say("当前温度", "Now"), mp::Format<12>("%.1f°C", oven.tenths / 10.0));
  items.submenu(oven.say(MONOPAGE_ICON_FIRE " 加热", MONOPAGE_ICON_FIRE " Heating"), heating);
  items.choice(oven.say("语言", "Language"), settings.language, "中文\nEnglish");
  const bool steps =
      items.custom(oven.say("背光", "Light"), [&](mp::Canvas& canvas, mp::Rect area) {
        mp::draw_progress_bar(canvas, {area.x + area.width - 50, area.y + 2, 50, area.height - 4},
                              settings.backlight, 100);
      });
  if (steps) settings.backlight = static_cast<uint8_t>(settings.backlight % 100 + 10);
  items.text(oven.say("名称", "Name"), settings.name, sizeof settings.name,
             "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");
  if (items.confirm(oven.say("恢复出厂设置", "Restore the factory settings"),
                    oven.say("否\n是", "No\nYes")))
    settings = {};
}

}  // namespace oven
