// A screen from someone's firmware. It takes a Canvas, so the host can draw it too.
#pragma once

#include <monopage/monopage.hpp>

#include "ui_font.hpp"

constexpr monopage::Rect battery_level = {44, 4, 30, 12};

inline void draw_battery_frame(monopage::Canvas& canvas) {
  monopage::draw_text(canvas, {4, 2}, "电量", ui_font);
  monopage::draw_rect(canvas, {42, 2, 34, 16});
  monopage::fill_rect(canvas, {76, 6, 3, 8});
}

inline void draw_battery_level(monopage::Canvas& canvas, int percent) {
  monopage::Rect filled = battery_level;
  filled.width = static_cast<int16_t>(battery_level.width * percent / 100);
  monopage::fill_rect(canvas, battery_level, monopage::Ink::clear);
  monopage::fill_rect(canvas, filled);
  if (percent < 20) monopage::draw_text(canvas, {18, 26}, "请充电", ui_font);
}
