// Icons, packed 12-pixel hanzi and large digits, all from ready-made fonts for GBK strings.
#include <monopage/fonts/digits32_gbk.hpp>
#include <monopage/fonts/gb12_gbk_packed.hpp>
#include <monopage/fonts/icons8_gbk.hpp>
#include <monopage/monopage.hpp>

#include "support/probe.hpp"

monopage::Framebuffer<128, 64> canvas;

int main() {
  using namespace monopage;
  // The hanzi are 温 and 齄, the last of GB2312. The other escapes are the degree sign.
  draw_text(canvas, {0, 0}, MONOPAGE_GBK_ICON_SUN "\xCE\xC2\xF7\xFE",
            FontChain(fonts::gb12_gbk_packed, fonts::icons8_gbk));
  draw_text(canvas, {0, 13}, "2.5\xA1\xE3", fonts::digits32_gbk);
  probe::report(canvas.data(), 1024);
  probe::finish();
}
