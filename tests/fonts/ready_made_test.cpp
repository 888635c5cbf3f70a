#include <doctest/doctest.h>

#include "fonts/reference.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

/// A font's table, which is byte for byte its .mpf file.
std::string table_of(const Font& font) {
  detail::Face face;
  detail::describe(font, face);
  const auto size = detail::read_flash16(face.table + 12) +
                    (std::size_t{detail::read_flash16(face.table + 14)} << 16);
  return {detail::pointer_to<const char>(face.table), size};
}

void check_whole_font(const Font& font, const std::string& source, Encoding encoding) {
  const std::vector<SourceGlyph> glyphs = whole_source(source);
  REQUIRE(glyphs.size() == 95 + 7445);
  CHECK(wrong_glyphs(glyphs, font, encoding) == "");

  TestStorage storage{table_of(font)};
  PackedFontCache cache;
  ExternalFont external(storage.whole(), &cache);
  REQUIRE(external.open() == Status::ok);
  CHECK(external.verify() == Status::ok);
  CHECK(wrong_glyphs(glyphs, external, encoding) == "");
}

}  // namespace

TEST_CASE("all of gb16 draws as its source, from flash and through a callback") {
  SUBCASE("UTF-8, plain") {
    check_whole_font(ready_made("gb16"), "gb16fs", Encoding::utf8);
  }
  SUBCASE("UTF-8, packed") {
    check_whole_font(ready_made("gb16_packed"), "gb16fs", Encoding::utf8);
  }
  SUBCASE("GBK, plain") {
    check_whole_font(ready_made("gb16_gbk"), "gb16fs", Encoding::gbk);
  }
  SUBCASE("GBK, packed") {
    check_whole_font(ready_made("gb16_gbk_packed"), "gb16fs", Encoding::gbk);
  }
}

TEST_CASE("the other ready-made fonts draw as their sources") {
  CHECK(wrong_glyphs(whole_source("gb16st"), ready_made("gb16_bold"), Encoding::utf8) == "");
  CHECK(wrong_glyphs(whole_source("gb16st"), ready_made("gb16_bold_packed"), Encoding::utf8) == "");
  CHECK(wrong_glyphs(source_glyphs("8x16"), ready_made("ascii8x16"), Encoding::utf8) == "");
  CHECK(wrong_glyphs(source_glyphs("clR6x8"), ready_made("ascii6x8"), Encoding::utf8) == "");
}

TEST_CASE("both spellings of the middle dot and the dash have the glyph") {
  for (const char* name : {"gb16", "gb16_packed"}) {
    const Font& font = ready_made(name);
    const host::Picture expected = host::side_by_side(
        {source_picture("gb16fs", "\u00B7"), source_picture("gb16fs", "\u2014")});
    CHECK(drawn_text("\u00B7\u2014", font) == expected);
    CHECK(drawn_text("\u30FB\u2015", font) == expected);
    CHECK(drawn_text("篭", font) == missing_box());
  }
}

TEST_CASE("all of gb16 is within its sizes") {
  CHECK(table_of(ready_made("gb16")).size() <= 245000);
  CHECK(table_of(ready_made("gb16_packed")).size() <= 145000);
}

TEST_CASE("the ready-made fonts are what the converter makes today") {
  const Scratch scratch;
  scratch.output("'" + project_path("scripts/make_fonts.sh") + "' monopage made");
  CHECK(scratch.run("diff -rq made '" + project_path("include/monopage/fonts") + "'").out == "");
}

}  // namespace monopage::test
