#include <monopage/fonts/gb16.hpp>

#include "support/board.hpp"
#include "text/test_font.hpp"

namespace monopage::test {

TEST_CASE("on an Uno, a Printer draws what draw_text draws, in a strip and in a frame") {
  Framebuffer<128, 64> expected;
  draw_text(expected, {5, 3}, "温度", fonts::gb16);
  draw_text(expected, {5 + 64, 3}, "-23.5", fonts::gb16);
  draw_text(expected, {5, 19}, "湿度 45%", fonts::gb16);
  draw_text(expected, {5 + 64 - 3, 39}, "FF", fonts::gb16, Ink::copy_inverse);
  draw_text(expected, {0, 44}, "7", fonts::gb16);

  Board board("ssd1306-128x64", "i2c", "");
  board.run("printer");
  CHECK(board.jobs().at(0).screen == picture_of(expected));
  CHECK(board.jobs().at(1).screen == picture_of(expected));
  CHECK(board.jobs().at(2).screen == picture_of(expected));
}

}  // namespace monopage::test
