// An instrument panel. An opaque ink writes each reading over the last, so a flush sends only the
// number and the bar.
//
// The font is made with `--font ascii8x16-sans --font gb16`. Each character comes from the first of
// the two that has it, so the reading gets a plain decimal point and a narrow degree sign.
#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

constexpr mp::ScaledFont large(ui_font, 2);

void draw_face(mp::Canvas& canvas) {
  mp::draw_text_box(canvas, {0, 0, 128, 16}, "炉温监控", ui_font, mp::Align::centre,
                    mp::Ink::copy_inverse);
  mp::draw_text(canvas, {98, 32}, "°C", ui_font);
  mp::draw_rounded_rect(canvas, {0, 53, 128, 11}, 3);
}

void draw_reading(mp::Canvas& canvas, int tenths) {
  mp::draw_text(canvas, {16, 19}, mp::Number(tenths, 1).padded(5), large, mp::Ink::copy);
  const int bar = tenths / 10;
  mp::fill_rect(canvas, {3, 56, bar, 5});
  mp::fill_rect(canvas, {3 + bar, 56, 122 - bar, 5}, mp::Ink::clear);
}

mp::Status instrument(Stage& bus) {
  mp::Display<mp::panel::st7565r_128x64, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  MONOPAGE_TRY(display.begin());
  draw_face(canvas);
  for (int tenths = 853; tenths < 1100; tenths += 37) {
    draw_reading(canvas, tenths);
    MONOPAGE_TRY(display.flush(canvas));
    bus.pause(500);
  }
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "st7565r-128x64", instrument);
}
