// A log that scrolls smoothly. Each step moves the start line and sends one row.
#include "stage.hpp"
#include "ui_font.hpp"

namespace mp = monopage;

struct Screen {
  explicit Screen(Stage& stage) : bus(stage), display(stage) {}

  Stage& bus;
  mp::Display<mp::panel::hs12864_1, Stage> display;
  mp::Framebuffer<128, 64> canvas;

  mp::Status show(unsigned milliseconds) {
    MONOPAGE_TRY(display.flush(canvas));
    bus.pause(milliseconds);
    return mp::Status::ok;
  }
};

mp::Status scrolling_log(Stage& bus) {
  Screen screen(bus);
  MONOPAGE_TRY(screen.display.begin());
  mp::Console console(screen.canvas, ui_font);
  console.scroll_row_by_row([](void* context) { return static_cast<Screen*>(context)->show(30); },
                            &screen);

  for (const char* line :
       {"系统启动\n", "自检通过\n", "电压 3.97V\n", "网络已连接\n", "温度 23.5℃\n", "开始记录\n"}) {
    MONOPAGE_TRY(console.write(line));
    MONOPAGE_TRY(screen.show(500));
  }
  return mp::Status::ok;
}

int main(int argc, char** argv) {
  return play(argc, argv, "hs12864-1", scrolling_log);
}
