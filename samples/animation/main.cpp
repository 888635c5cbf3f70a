// An animation from a GIF. Each flush sends only the frame's own 32x32 pixels.
#include "fan.hpp"  // monopage image fan.gif -o fan.hpp
#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

mp::Status animation(Stage& bus) {
  mp::Display<mp::panel::ssd1306_128x32, Stage> display(bus);
  mp::Framebuffer<128, 32> canvas;
  MONOPAGE_TRY(display.begin());
  mp::draw_text(canvas, {44, 8}, "风扇运行中", ui_font);
  for (unsigned frame = 0; frame != fan.frame_count(); ++frame) {
    mp::blit(canvas, {4, 0}, fan.frame(frame), mp::Ink::copy);
    MONOPAGE_TRY(display.flush(canvas));
    bus.pause(fan.frame_milliseconds());
  }
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "ssd1306-128x32", animation);
}
