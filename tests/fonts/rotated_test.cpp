// Upright text is checked in tests/text. Here it is rotated pixel by pixel, as the reference.
#include <array>
#include <memory>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/fonts/gb16_packed.hpp>
#include <utility>

#include "fonts/reference.hpp"
#include "support/scratch.hpp"
#include "text/test_font.hpp"

namespace monopage::test {
namespace {

/// Where the pixel `along` the text and `below` its top is, after a rotation about `at`.
std::pair<int, int> turned_about(Point at, Rotation rotation, int along, int below) {
  for (int turns = static_cast<int>(rotation); turns != 0; --turns) {
    along = -std::exchange(below, along);
  }
  return {at.x + along, at.y + below};
}

/// The pixels that upright text covers, when its top left is at (0, 0).
struct UprightText {
  UprightText(const std::string& text, const Font& font) {
    fill_rect(on_ink, everywhere);
    draw_text(on_ink, {0, 0}, text.c_str(), font, Ink::copy);
    result = draw_text(on_blank, {0, 0}, text.c_str(), font, Ink::copy);
  }
  Dot dot(Point at) const {
    if (on_ink.pixel(at) != on_blank.pixel(at) || at.x < 0 || at.y < 0 || at.x > 255 || at.y > 255)
      return Dot::nothing;
    return on_blank.pixel(at) ? Dot::on : Dot::off;
  }

  Framebuffer<256, 256> on_blank;
  Framebuffer<256, 256> on_ink;
  TextResult result;
};

Attempt rotated_attempt(RandomDrawings& random, const Font& font) {
  const char* const pieces[] = {"a", "b", "温", "度", "篭", "\xE6", "\r", "\t"};
  std::string text;
  for (int lines = random.between(1, 3); lines != 0; --lines) {
    // Every line must fit on the reference's canvas.
    std::string line;
    for (int count = random.between(0, 12); count != 0; --count) {
      const std::string longer = line + pieces[random.between(0, 7)];
      if (measure_text(longer.c_str(), font).size.width <= 256) line = longer;
    }
    text += lines > 1 ? line + "\n" : line;
  }
  const auto upright = std::make_shared<UprightText>(text, font);
  const Rotation rotation = random.rotation();
  const auto [start_x, start_y] =
      turned_about(random.near_point(), rotation, -random.between(0, 40), -random.between(0, 20));
  const Point at(start_x, start_y);
  const Ink ink = random.ink();
  return {[=, &font](Canvas& canvas) {
            const TextResult result =
                draw_text_rotated(canvas, at, text.c_str(), font, rotation, ink);
            REQUIRE(result.status == upright->result.status);
            const Point next = upright->result.next;
            REQUIRE(std::pair<int, int>(result.next.x, result.next.y) ==
                    turned_about(at, rotation, next.x, next.y));
          },
          [=](host::Picture& picture, Rect clip) {
            const auto back = static_cast<Rotation>((4 - static_cast<int>(rotation)) % 4);
            const auto figure = [&](int x, int y) {
              const auto [along, below] = turned_about({}, back, x - at.x, y - at.y);
              return upright->dot({along, below});
            };
            ink_figure(picture, clip, figure, ink);
          }};
}

void check_rotated(const Font& font, int count = 100) {
  check_attempts(count, [&](RandomDrawings& random) { return rotated_attempt(random, font); });
}

TestStorage stored_font() {
  return {Scratch().output("monopage font --text ab温度 --format mpf")};
}

}  // namespace

TEST_CASE("text is rotated about its first pixel") {
  Framebuffer<17, 8> canvas;
  // The first column and the last row of this glyph are blank.
  draw_text_rotated(canvas, {7, 0}, "L", fonts::ascii6x8, Rotation::by_90);
  draw_text_rotated(canvas, {9, 7}, "L", fonts::ascii6x8, Rotation::by_270);
  CHECK(picture(canvas) ==
        ".................\n"
        ".#######.........\n"
        ".#.............#.\n"
        ".#.............#.\n"
        ".#.............#.\n"
        ".#.............#.\n"
        ".........#######.\n"
        ".................\n");
}

TEST_CASE("every kind of font is rotated") {
  RandomDrawings random(1, {});
  for (const int height : {3, 8, 12, 24, 70}) {
    CAPTURE(height);
    PlainFont plain = noise_font(random, U"ab温度", height, height == 12 ? 0 : 6);
    check_rotated(*TestFont(plain));
  }
  check_rotated(fonts::gb16_packed);
  TestStorage storage = stored_font();
  ExternalFont external(storage.whole());
  const FontChain chain(fonts::ascii6x8, external);
  check_rotated(chain);  // One of its fonts is not open yet.
  REQUIRE(external.open() == Status::ok);
  check_rotated(external);
  check_rotated(chain);
  check_rotated(ScaledFont(chain, 3));
}

TEST_CASE("rotated text that starts at the last coordinate reaches the canvas") {
  const std::string text(5500, 'R');
  for (int turns = 0; turns != 4; ++turns) {
    CAPTURE(turns);
    const auto rotation = static_cast<Rotation>(turns);
    // The two starts are a whole number of characters apart.
    const auto [far_x, far_y] = turned_about({15, 15}, rotation, -6 * 5458, 0);
    const auto [near_x, near_y] = turned_about({15, 15}, rotation, -6 * 3, 0);
    Framebuffer<32, 32> from_far;
    Framebuffer<32, 32> from_near;
    const Point next =
        draw_text_rotated(from_far, {far_x, far_y}, text.c_str(), fonts::ascii6x8, rotation).next;
    CHECK(std::pair<int, int>(next.x, next.y) == turned_about({15, 15}, rotation, 6 * 42, 0));
    const Point last =
        draw_text_rotated(from_near, {near_x, near_y}, text.c_str(), fonts::ascii6x8, rotation)
            .next;
    CHECK(last == std::array{Point(32767, 15), Point(15, 32767), Point(-32768, 15),
                             Point(15, -32768)}[static_cast<std::size_t>(turns)]);
    CHECK(picture(from_far).find('#') != std::string::npos);
    CHECK(picture(from_far) == picture(from_near));
  }
}

TEST_CASE("rotated text reports each failed read, and a font that is not open") {
  TestStorage storage = stored_font();
  ExternalFont font(storage.whole());
  Framebuffer<40, 100> canvas;
  const auto draw = [&] {
    storage.reads = 0;
    return draw_text_rotated(canvas, {35, 3}, "温度ab温度\na温", font, Rotation::by_90).status;
  };
  CHECK(draw() == Status::bad_font);
  CHECK(picture(canvas).find('#') == std::string::npos);
  REQUIRE(font.open() == Status::ok);
  REQUIRE(draw() == Status::ok);
  const long reads = storage.reads;
  REQUIRE(reads > 0);
  for (storage.failing_read = 0; storage.failing_read != reads; ++storage.failing_read) {
    REQUIRE(draw() == Status::read_error);
  }
}

}  // namespace monopage::test
