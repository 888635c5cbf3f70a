#include <monopage/monopage.hpp>

#include "logo.hpp"
#include "report.h"
#include "ui_font.hpp"

namespace mp = monopage;

int main() {
  mp::Framebuffer<96, 16> canvas;
  mp::blit(canvas, {0, 0}, logo);
  mp::draw_text(canvas, {20, 0}, "温度湿度", ui_font);
  report(canvas.data(), 96 * 2);
}
