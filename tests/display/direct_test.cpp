// Writing with no buffer.
#include <doctest/doctest.h>

#include <monopage/fonts/ascii8x16.hpp>

#include "scene.hpp"
#include "subject.hpp"

namespace monopage::test {
namespace {

host::Picture picture_on(const Canvas& canvas) {
  host::Picture picture(canvas.width(), canvas.height());
  for (int y = 0; y < canvas.height(); ++y) {
    for (int x = 0; x < canvas.width(); ++x) picture.set_pixel(x, y, canvas.pixel({x, y}));
  }
  return picture;
}

struct Bufferless {
  Bufferless() {
    REQUIRE(display.begin() == Status::ok);
    module.clear_history();
  }

  sim::Module module{"hs12864-1"};
  Display<panel::hs12864_1, sim::Module> display{module};
  Framebuffer<128, 64> expected;
};

}  // namespace

TEST_CASE_FIXTURE(Bufferless, "a bitmap goes to a page and column, across two chips") {
  static const std::uint8_t arrow[] = {0x1F, 0x0E, 0x04};
  CHECK(write_bitmap(display, at_page(2, 62), Bitmap(in_flash(arrow), 3, 5)) == Status::ok);
  CHECK(module.ram(0, 2, 62) == 0x1F);
  CHECK(module.ram(0, 2, 63) == 0x0E);
  CHECK(module.ram(1, 2, 0) == 0x04);
  CHECK(module.counts().writes() == 2 + 2 + 2 + 1);
}

TEST_CASE_FIXTURE(Bufferless, "text is written as it is drawn, and says where the next starts") {
  const Font& font = fonts::ascii8x16;
  CHECK(erase_area(display, {0, 16, 128, 32}, Polarity::inverse) == Status::ok);
  fill_rect(expected, {0, 16, 128, 32});

  const TextResult result = write_text(display, at_page(2, 20), "Temp ", font);
  CHECK(result.status == Status::ok);
  CHECK(result.next == Point(60, 16));
  CHECK(write_text(display, result.next, "23.5 and more", font).status == Status::ok);
  draw_text(expected, {20, 16}, "Temp 23.5 and more", font, Ink::copy);
  CHECK(write_text(display, at_page(6, -3), "Menu", font, Polarity::inverse).status == Status::ok);
  draw_text(expected, {-3, 48}, "Menu", font, Ink::copy_inverse);
  CHECK(erase_area(display, {5, 32, 9, 8}) == Status::ok);
  fill_rect(expected, {5, 32, 9, 8}, Ink::clear);

  CHECK(module.glass() == picture_on(expected));
  CHECK(sim::to_text(module.violations()) == "");
}

TEST_CASE_FIXTURE(Bufferless, "any drawing can be written to an area") {
  const auto draw = [](Canvas& canvas) { draw_line(canvas, {0, 0}, {127, 63}); };
  CHECK(write_area(display, {30, 8, 70, 32}, draw) == Status::ok);
  expected.set_clip({30, 8, 70, 32});
  draw(expected);
  CHECK(module.glass() == picture_on(expected));
}

TEST_CASE_FIXTURE(Bufferless, "what lies outside the RAM is dropped") {
  const std::uint8_t bytes[4] = {1, 2, 3, 4};
  for (const Point at : {at_page(8, 0), at_page(-2, 0), at_page(0, 128), at_page(8192, 0),
                         at_page(-8192, 0), Point(32767, 32767), Point(-32768, -32768)}) {
    CHECK(write_bitmap(display, at, RamBitmap(bytes, 4, 8)) == Status::ok);
    CHECK(invert_area(display, {at.x, at.y, 4, 8}) == Status::ok);
  }
  CHECK(write_text(display, {-40, 0}, "abc", fonts::ascii8x16).next == Point(-16, 0));
  CHECK(write_text(display, {7, 8}, "", fonts::ascii8x16).next == Point(7, 8));
  CHECK(module.counts().writes() == 0);
}

TEST_CASE_FIXTURE(Bufferless, "text reports the bus's failure") {
  module.fail_write_after(5);
  CHECK(write_text(display, {0, 0}, "abc", fonts::ascii8x16).status == Status::bus_error);
}

TEST_CASE("a cursor is inverted in read-modify-write mode where there is one") {
  sim::Module module("st7565r-128x64");
  Display<panel::st7565r_128x64, sim::Module> display(module);
  REQUIRE(display.begin() == Status::ok);
  module.clear_history();
  CHECK(invert_area(display, {10, 14, 8, 2}) == Status::ok);
  CHECK(module.ram(0, 1, 17) == 0xC0);
  CHECK(module.counts().commands == 3 + 2);
  CHECK(module.counts().reads == 2 * 8);
  CHECK(invert_area(display, {10, 14, 8, 2}) == Status::ok);
  CHECK(module.glass() == host::Picture(128, 64));
}

}  // namespace monopage::test
