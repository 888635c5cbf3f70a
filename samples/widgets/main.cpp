// Every widget. They keep no state, so each frame just draws them with the program's own values.
#include <monopage/widgets.hpp>

#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

constexpr size_t sample_count = 24;
int16_t samples[sample_count];

void draw_widgets(mp::Canvas& canvas, unsigned frame) {
  mp::clear(canvas);
  mp::draw_marquee(canvas, {0, 0, 128, 12}, "正在记录炉温，请勿断电。Logging...", ui_font,
                   frame * 100);
  const mp::ChartRange range =
      mp::draw_chart(canvas, {26, 14, 96, 24}, samples, sample_count, frame + 1);
  mp::draw_text(canvas, {0, 12}, mp::Format<12>("%4d\n%4d", range.high, range.low), ui_font);
  mp::draw_scroll_bar(canvas, {125, 14, 3, 24}, frame, 20, 60);
  mp::draw_progress_bar(canvas, {0, 40, 128, 7}, static_cast<int32_t>(frame), 40);
  mp::draw_check_box(canvas, {0, 52, 9, 9}, frame >= 10);
  mp::draw_text(canvas, {12, 50}, "保存", ui_font);
  mp::draw_button(canvas, {52, 49, 36, 15}, "确定", ui_font, mp::ButtonLook::chosen);
  mp::draw_button(canvas, {92, 49, 36, 15}, "取消", ui_font);
  if (frame >= 40)
    mp::draw_message_box(canvas, {18, 14, 92, 34}, "记录完成，已保存到存储卡", ui_font);
}

mp::Status widgets(Stage& bus) {
  mp::Display<mp::panel::st7565r_128x64, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  MONOPAGE_TRY(display.begin());
  for (unsigned frame = 0; frame != 52; ++frame) {
    samples[frame % sample_count] = static_cast<int16_t>(frame * 5 + frame * frame % 13 * 4);
    draw_widgets(canvas, frame);
    MONOPAGE_TRY(display.flush(canvas));
    bus.pause(100);
  }
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "st7565r-128x64", widgets);
}
