// Random keys, times and widgets, which the host and each processor must draw alike. All strings
// are in flash.
#pragma once

#include <monopage/menu.hpp>

#include "drawing/random_drawing.hpp"
#include "ui/ui_workout_font.hpp"

namespace monopage {
namespace test {

struct WorkoutValues {
  int8_t small = -128;
  uint16_t medium = 65535;
  int32_t large = 2147483647;
  int64_t huge = -9000000000;
  uint8_t unit = 9;
  bool flag = false;
  char name[8] = "温a";
};

inline void workout_screen(Items& items) {
  WorkoutValues& values = *static_cast<WorkoutValues*>(items.context());
  items.title(MONOPAGE_FLASH_TEXT("温度"));
  items.number(MONOPAGE_FLASH_TEXT("a"), values.small, -128, 127, NumberStyle().step(100));
  items.number(MONOPAGE_FLASH_TEXT("b"), values.medium, 1, 65535,
               NumberStyle().step(70000).wrapping());
  items.toggle(MONOPAGE_FLASH_TEXT("温度温度温度"), values.flag);
  if (values.flag)
    items.number(MONOPAGE_FLASH_TEXT("c"), values.large, -5, 2147483647,
                 NumberStyle().step(2000000000).decimals(9));
  items.number(MONOPAGE_FLASH_TEXT("d"), values.huge, -9000000001, 0,
               NumberStyle().unit(MONOPAGE_FLASH_TEXT("度")));
  items.choice(MONOPAGE_FLASH_TEXT("e"), values.unit, MONOPAGE_FLASH_TEXT("温\n度\nf"));
  items.text(MONOPAGE_FLASH_TEXT("g"), values.name, sizeof values.name, MONOPAGE_FLASH_TEXT("a度"));
  items.submenu(MONOPAGE_FLASH_TEXT("h"), workout_screen);
}

constexpr int ui_workout_length = 500;

/// Calls `show(canvas)` after each step.
template <typename Show>
void work_out_menu(Show show) {
  Framebuffer<64, 40> canvas;
  RandomDrawings random(1, {64, 40});
  WorkoutValues values;
  Menu menu(workout_screen, ui_workout_font, &values);
  uint32_t now = 0xFFFF0000;
  for (int step = 0; step != ui_workout_length; ++step) {
    menu.press(random.one_in(4) ? Key::select : static_cast<Key>(random.between(1, 6)));
    menu.update(now);
    menu.update(now += static_cast<uint32_t>(random.between(0, random.one_in(3) ? 9000 : 100)));
    const Rect area = random.next(Call::filled_rect).area;
    random.one_in(4) ? menu.draw(canvas, area) : menu.draw(canvas);
    show(canvas);
  }
}

template <typename Show>
void work_out_widgets(Show show, Text text) {
  Framebuffer<64, 40> canvas;
  RandomDrawings random(2, {64, 40});
  const int16_t samples[] = {-32768, 5, 32767, 900, -20000};
  for (int step = 0; step != ui_workout_length; ++step) {
    const Rect area = random.next(Call::filled_rect).area;
    const int32_t whole = random.between(1, 65535);
    const int32_t part = random.between(0, whole);
    const auto index = static_cast<size_t>(part);
    switch (step % 6) {
      case 0:
        draw_progress_bar(canvas, area, part * 30000, whole * 30000);
        break;
      case 1:
        draw_scroll_bar(canvas, area, index, index / 4, static_cast<size_t>(whole));
        break;
      case 2:
        draw_button(canvas, area, text, ui_workout_font, ButtonLook::chosen);
        break;
      case 3:
        draw_marquee(canvas, area, text, ui_workout_font, static_cast<uint32_t>(part) * 65000);
        break;
      case 4:
        draw_message_box(canvas, area, text, ui_workout_font);
        break;
      default:
        draw_chart(canvas, area, samples, 5, index);
    }
    show(canvas);
  }
}

inline Text workout_text() {
  return MONOPAGE_FLASH_TEXT("温度 a\tb 温度");
}

inline uint16_t sum_of(const Canvas& canvas) {
  uint16_t sum = 0;
  for (int index = 0; index != 64 * 5; ++index)
    sum = static_cast<uint16_t>(sum * 31U + canvas.data()[index]);
  return sum;
}

}  // namespace test
}  // namespace monopage
