// A screen of packed hanzi, counted.
#include <monopage/fonts/gb16_bold_packed.hpp>
#include <monopage/monopage.hpp>

#include "support/probe.hpp"

monopage::Framebuffer<128, 64> canvas;

int main() {
  using namespace monopage;
  probe::start();
  draw_text(canvas, {0, 0},
            "欢迎使用智能仪表\n当前风速每秒三米\n蓝牙连接已经断开\n请按任意键继续吧",
            fonts::gb16_bold_packed);
  probe::stop();
  probe::report(canvas.data(), 1024);
  probe::finish();
}
