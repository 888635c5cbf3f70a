#include "convert/font/binary_font.hpp"

#include <doctest/doctest.h>
#include <array>
#include <cstring>
#include <monopage/flash_font.hpp>
#include <set>

#include "convert/font/characters.hpp"
#include "fonts/reference.hpp"
#include "support/pictures.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

/// Mostly blank with a few strokes, so that packing pays, and now and then noise or solid ink.
host::Picture random_glyph(Random& random, int width, int height) {
  if (random.one_in(30)) return noise_picture(random, width, height);
  host::Picture glyph(width, height);
  const bool solid = random.one_in(30);
  const int row = random.between(0, height);
  const int column = random.between(0, width);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) glyph.set_pixel(x, y, solid || x == column || y == row);
  }
  return glyph;
}

struct RandomFontPlan {
  int height;
  int widest;
  int count;
  char32_t start;
  int longest_gap;
  int width_kinds;
};

convert::Font random_font(Random& random, const RandomFontPlan& plan) {
  convert::Font font{plan.height, random.between(0, plan.height)};
  char32_t character = plan.start;
  for (int i = 0; i < plan.count; ++i) {
    const int width = std::max(1, plan.widest - random.between(0, plan.width_kinds - 1));
    if (convert::is_drawn(character) && convert::other_spelling(character) == character) {
      font.glyphs.push_back({character, random_glyph(random, width, plan.height)});
    }
    character += static_cast<char32_t>(random.between(1, plan.longest_gap));
  }
  return font;
}

/// A table as the library finds it in flash: aligned, and with the least lookup that it claims.
class TableInFlash {
 public:
  explicit TableInFlash(const convert::BinaryFont& binary)
      : words_(binary.bytes.size() / 4), form_(binary.form) {
    std::memcpy(words_.data(), binary.bytes.data(), binary.bytes.size());
  }

  FlashFont font() const {
    const auto* table = reinterpret_cast<const std::uint8_t*>(words_.data());
    return form_ == convert::FontForm::simple ? flash_font<Encoding::utf8, FontForm::simple>(table)
           : form_ == convert::FontForm::general
               ? flash_font<Encoding::utf8, FontForm::general>(table)
               : flash_font<Encoding::utf8, FontForm::packed>(table);
  }

 private:
  std::vector<std::uint32_t> words_;
  convert::FontForm form_;
};

/// Returns the form that the font was given.
convert::FontForm check_round_trip(const convert::Font& source, convert::Storage storage) {
  const convert::BinaryFont binary = to_binary_font(source, convert::Encoding::utf8, storage);
  const TableInFlash table(binary);
  const FlashFont flash = table.font();
  TestStorage bytes{binary.bytes};
  ExternalFont external(bytes.whole());
  REQUIRE(external.open() == Status::ok);
  CHECK(external.verify() == Status::ok);

  for (const Font* font : std::initializer_list<const Font*>{&flash, &external}) {
    CHECK(font->ascent() == source.ascent);
    const host::Picture box = drawn_text("\U0010FFFF", *font);
    const std::size_t step = source.glyphs.size() / 20 + 1;
    for (std::size_t i = (source.glyphs.size() - 1) % step; i < source.glyphs.size(); i += step) {
      const convert::Glyph& glyph = source.glyphs[i];
      CHECK(drawn_text(convert::to_utf8(glyph.character), *font) == glyph.picture);
      const char32_t next = glyph.character + 1;
      if (i + 1 < source.glyphs.size() && source.glyphs[i + 1].character == next) continue;
      CHECK(drawn_text(convert::to_utf8(next), *font) == box);
    }
  }
  return binary.form;
}

}  // namespace

TEST_CASE("random fonts come back from their binary form") {
  Random random(41);
  std::set<convert::FontForm> forms;
  for (int round = 0; round < 36; ++round) {
    CAPTURE(round);
    const bool many = round % 4 == 0;
    const RandomFontPlan plan{.height = many ? random.between(5, 12) : random.between(1, 50),
                              .widest = many ? 8 : random.between(1, 40),
                              .count = many ? 500 : random.between(1, 50),
                              .start = std::array{U'!', U'\u4E00', U'\uFFC0', U'\U0001F600'}.at(
                                  static_cast<std::size_t>(random.between(0, 3))),
                              .longest_gap = round % 3 == 0 ? 1 : random.between(2, 4),
                              .width_kinds = random.between(1, 4)};
    const convert::Font font = random_font(random, plan);
    forms.insert(check_round_trip(font, convert::Storage::plain));
    forms.insert(check_round_trip(font, convert::Storage::packed));
  }
  CHECK(forms.size() == 3);
}

TEST_CASE("the largest glyphs pack, though some take more than 255 bytes") {
  Random random(42);
  const convert::Font font{
      255, 200, {{'a', noise_picture(random, 255, 255)}, {'b', host::Picture(255, 255)}}};
  CHECK(check_round_trip(font, convert::Storage::packed) == convert::FontForm::packed);
}

TEST_CASE("a font that needs more sections than its header can count is refused") {
  convert::Font font{1, 1};
  for (char32_t character = 0x100; character < 0x110000; character += 0x1400) {
    font.glyphs.push_back({character, host::Picture(1, 1)});
    font.glyphs.push_back({character + 1, host::Picture(2, 1)});
  }
  CHECK_THROWS_WITH(to_binary_font(font, convert::Encoding::utf8, convert::Storage::plain),
                    doctest::Contains("at most 255"));
}

TEST_CASE("packed and external glyphs clip and ink as plain ones in flash do") {
  Random random(43);
  const convert::Font source = random_font(random, {53, 37, 12, 'A', 1, 3});
  const auto plain = to_binary_font(source, convert::Encoding::utf8, convert::Storage::plain);
  const auto packed = to_binary_font(source, convert::Encoding::utf8, convert::Storage::packed);
  REQUIRE(packed.form == convert::FontForm::packed);
  const TableInFlash plain_table(plain);
  const TableInFlash packed_table(packed);
  TestStorage plain_bytes{plain.bytes};
  TestStorage packed_bytes{packed.bytes};
  ExternalFont plain_external(plain_bytes.whole());
  ExternalFont packed_external(packed_bytes.whole());
  REQUIRE(plain_external.open() == Status::ok);
  REQUIRE(packed_external.open() == Status::ok);

  for (int round = 0; round < 60; ++round) {
    const Point at{random.between(-70, 60), random.between(-60, 60)};
    const Rect clip{random.between(0, 20), random.between(0, 20), random.between(1, 60),
                    random.between(1, 60)};
    const auto draw_with = [&](const Font& font) {
      Framebuffer<64, 64> canvas;
      draw_text(canvas, {3, 5}, "KL", plain_table.font());
      canvas.set_clip(clip);
      draw_text(canvas, at, "AB?C", font, static_cast<Ink>(round % 5));
      return std::string(canvas.data(), canvas.data() + 512);
    };
    const std::string expected = draw_with(plain_table.font());
    CHECK(draw_with(packed_table.font()) == expected);
    CHECK(draw_with(plain_external) == expected);
    CHECK(draw_with(packed_external) == expected);
  }
}

TEST_CASE("a small font is laid out as the manual says") {
  const convert::Font font{
      2, 1, {{'A', drawn_picture("#.\n.#\n")}, {'C', drawn_picture("##\n.#\n")}}};
  const std::string bytes =
      to_binary_font(font, convert::Encoding::gbk, convert::Storage::plain).bytes;
  REQUIRE(bytes.size() == 64);
  CHECK(bytes.substr(0, 16) ==
        std::string({1, 'M', 'P', 'F', 0, 2, 1, 1, 44, 0, 2, 0, 64, 0, 0, 0}));
  CHECK(bytes.substr(24, 20) ==
        std::string({'A', 0, 'C', 0, 0, 1, 2, 0, 2, 0, 2, 0, 48, 0, 0, 0, 56, 0, 0, 0}));
  CHECK(bytes.substr(44, 16) == std::string({3, 3, 0, 0, 4, 0, 6, 0, 'A', 'C', 0, 0, 1, 2, 1, 3}));

  // A gzip file ends with the CRC-32 of its contents, and their length.
  const Scratch scratch;
  const auto crc_of = [&scratch](const std::string& part) {
    scratch.write("part", part);
    return scratch.output("gzip -c part | tail -c 8 | head -c 4");
  };
  CHECK(bytes.substr(20, 4) == crc_of(bytes.substr(56, 4)));
  CHECK(bytes.substr(16, 4) == crc_of(bytes.substr(0, 16) + bytes.substr(20, 36)));
  CHECK(bytes.substr(60) == bytes.substr(16, 4));
}

}  // namespace monopage::test
