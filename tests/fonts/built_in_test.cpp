// The fonts that scripts/import_fonts.sh converts. Where the tests' machine has the Debian package
// that a font came from, the font is compared with that.
#include <doctest/doctest.h>
#include <algorithm>

#include "common/text/encoding.hpp"
#include "fonts/reference.hpp"
#include "support/machine.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

const std::string x11_fonts = "/usr/share/fonts/X11/misc/";

unsigned code_point(const std::string& utf8) {
  return host::to_characters(utf8).at(0);
}

/// The glyph from the first of these files in fonts/ that has it.
host::Picture stored_picture(const std::vector<std::string>& files, unsigned code) {
  for (const std::string& file : files) {
    host::Picture picture = pcf_picture(project_path("fonts/" + file + ".pcf.gz"), code);
    if (picture.width() != 0) return picture;
  }
  return {};
}

host::Picture gb12_picture(const std::string& utf8) {
  return stored_picture({"ascii6x12", "gb12", "gb12-rest", "gb12-shrunk"}, code_point(utf8));
}

/// The first and the last row that have ink, or -1 and -1.
std::pair<int, int> inked_rows(const host::Picture& picture) {
  std::pair rows(-1, -1);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (picture.pixel(x, y)) rows = {rows.first < 0 ? y : rows.first, y};
    }
  }
  return rows;
}

bool is_hanzi(const SourceGlyph& glyph) {
  return (glyph.gbk[0] & 0xFF) >= 0xB0;
}

/// GB2312 as iconv knows it. Only the codes of these glyphs are used.
const std::vector<SourceGlyph>& gb2312() {
  return source_glyphs("gb16fs");
}

/// What `monopage font` makes with these options. It must give no warning, such as of a cut glyph.
class MadeFont {
 public:
  explicit MadeFont(const std::string& options) {
    const Outcome made = Scratch().run("monopage font --format mpf " + options);
    CHECK_MESSAGE(!contains(made.err, "warning"), made.err);
    storage_.bytes = made.out;
    font_ = ExternalFont(storage_.whole());
    REQUIRE(font_.open() == Status::ok);
  }
  MadeFont(const MadeFont&) = delete;
  MadeFont& operator=(const MadeFont&) = delete;
  ~MadeFont() = default;

  const Font& font() const { return font_; }

 private:
  TestStorage storage_;
  ExternalFont font_{storage_.whole()};
};

/// The characters of Latin-1 that `font` does not draw as Terminus does, `down` rows lower.
std::string unlike_terminus(const Font& font, const std::string& face, int down) {
  std::string wrong;
  for (char32_t code = ' '; code <= 0xFF; code = code == '~' ? 0xA0 : code + 1) {
    const host::Picture source = pcf_picture(x11_fonts + face + "_unicode.pcf.gz", code);
    host::Picture expected(source.width(), source.height());
    expected.paste(0, down, source);
    const bool is_whole = inked_rows(source).second + down < source.height();
    const std::string text = host::to_utf8(code);
    if (!is_whole || drawn_text(text, font) != expected) wrong += text;
  }
  return wrong;
}

}  // namespace

TEST_CASE("gb12 has every character of GB2312 in each of its forms") {
  REQUIRE(gb2312().size() == 7445);
  CHECK(std::count_if(gb2312().begin(), gb2312().end(), is_hanzi) == 6763);
  std::string wrong;
  for (const SourceGlyph& glyph : gb2312()) {
    const host::Picture expected = gb12_picture(glyph.utf8);
    const bool is_right = expected.height() == 12 && (expected.width() == 12 || !is_hanzi(glyph)) &&
                          (inked_rows(expected).first >= 0 || glyph.utf8 == "\u3000") &&
                          drawn_text(glyph.utf8, ready_made("gb12")) == expected &&
                          drawn_text(glyph.utf8, ready_made("gb12_packed")) == expected &&
                          drawn_text(glyph.gbk, ready_made("gb12_gbk")) == expected &&
                          drawn_text(glyph.gbk, ready_made("gb12_gbk_packed")) == expected;
    if (!is_right && wrong.size() < 60) wrong += glyph.utf8;
  }
  CHECK(wrong == "");
}

TEST_CASE("five rows of gb12 fit in 64 pixels") {
  const Size size = measure_text("电压\n电流\n功率\n温度\n状态Og", ready_made("gb12")).size;
  CHECK(size.width == 2 * 12 + 2 * 6);
  CHECK(size.height == 60);
}

TEST_CASE("the hanzi from the second source of gb12 stand on the same row as the others") {
  int count = 0;
  std::string raised;
  for (const SourceGlyph& glyph : gb2312()) {
    const host::Picture picture = stored_picture({"gb12-rest"}, code_point(glyph.utf8));
    if (!is_hanzi(glyph) || picture.width() == 0) continue;
    ++count;
    if (inked_rows(picture).second != inked_rows(gb12_picture("电")).second) raised += glyph.utf8;
  }
  CHECK(count == 285);
  // This one is only ten rows tall, and leaves a blank row both above and below it.
  CHECK(raised == "琰");
}

TEST_CASE("no hanzi of gb12 is a blot") {
  // Strokes are one pixel wide, so they make solid squares of 2x2 pixels only where they run
  // together. The worst hanzi of /efont/ has 72 of them.
  std::string blots;
  for (const SourceGlyph& glyph : gb2312()) {
    if (!is_hanzi(glyph)) continue;
    const host::Picture drawn = drawn_text(glyph.utf8, ready_made("gb12"));
    int squares = 0;
    for (int y = 1; y < drawn.height(); ++y) {
      for (int x = 1; x < drawn.width(); ++x) {
        if (drawn.pixel(x - 1, y - 1) && drawn.pixel(x, y - 1) && drawn.pixel(x - 1, y) &&
            drawn.pixel(x, y)) {
          ++squares;
        }
      }
    }
    if (squares >= 16) blots += glyph.utf8;
  }
  CHECK(blots == "");
}

TEST_CASE("gb24 has every pixel of its source, and the letters of ascii12x24") {
  const MadeFont gb24("--font gb24 --charset latin1 --charset gb2312");
  std::string narrow;
  std::string wrong;
  for (const SourceGlyph& glyph : gb2312()) {
    const auto code = static_cast<unsigned>((glyph.gbk[0] & 0x7F) << 8 | (glyph.gbk[1] & 0x7F));
    const host::Picture drawn = drawn_text(glyph.utf8, gb24.font());
    if (drawn.width() == 12) {
      narrow += glyph.utf8;
    } else if (drawn != pcf_picture(x11_fonts + "gb24st.pcf.gz", code) && wrong.size() < 60) {
      wrong += glyph.utf8;
    }
  }
  CHECK(wrong == "");
  CHECK(narrow == "·¨±×÷°¤§Ωμáàéèíìóòúùüê");
  CHECK(unlike_terminus(gb24.font(), "ter-u24b", 1) == "");
}

TEST_CASE("the Latin faces have all of Latin-1, uncut and on one baseline") {
  CHECK(unlike_terminus(ready_made("ascii6x12"), "ter-u12n", 0) == "");
  CHECK(unlike_terminus(ready_made("gb12"), "ter-u12n", 0) == "");
  CHECK(unlike_terminus(ready_made("ascii12x24"), "ter-u24b", 1) == "");
  CHECK(unlike_terminus(ready_made("ascii8x16_sans"), "ter-u16n", 1) == ",.:;");
}

TEST_CASE("ascii6x8-latin1 adds to ascii6x8, which is as it was released") {
  const Font& font = ready_made("ascii6x8_latin1");
  CHECK(wrong_glyphs(source_glyphs("clR6x8"), font, Encoding::utf8) == "");
  std::string wrong;
  for (char32_t code = 0xA0; code <= 0xFF; ++code) {
    host::Picture expected(6, 8);
    expected.paste(1, 0, pcf_picture(x11_fonts + "5x8.pcf.gz", code));
    if (drawn_text(host::to_utf8(code), font) != expected) wrong += host::to_utf8(code);
  }
  CHECK(wrong == "");
  CHECK(Scratch().run("monopage text ° --font ascii6x8 --format pbm").status == 1);
}

TEST_CASE("the GBK form of each Latin face draws the same signs") {
  const std::string text = "25°C ±1 4kΩ 3μA 2×3÷é";
  const Scratch scratch;
  scratch.write("text", text);
  const std::string gbk = scratch.output("iconv -f UTF-8 -t GBK text");
  for (const std::string name : {"ascii6x8_latin1", "ascii6x12", "ascii8x16_sans", "ascii12x24"}) {
    CHECK(drawn_text(gbk, ready_made(name + "_gbk")) == drawn_text(text, ready_made(name)));
  }
}

TEST_CASE("ascii8x16-sans before gb16 gives a square point and a narrow degree sign") {
  const auto sans = [](unsigned code) { return stored_picture({"ascii8x16-sans"}, code); };
  host::Picture point(8, 16);
  for (int i = 0; i < 4; ++i) point.set_pixel(3 + i % 2, 11 + i / 2);
  const host::Picture expected = host::side_by_side(
      {source_picture("gb16fs", "温"), sans('2'), point, sans('5'), sans(0xB0), sans('C')});
  REQUIRE(expected.width() == 16 + 5 * 8);

  const std::string utf8 = "温2.5°C";
  const std::string gbk = std::string("\xCE\xC2") + "2.5\xA1\xE3" + "C";
  const std::string both = "--font ascii8x16-sans --font gb16 --text " + utf8;
  CHECK(drawn_text(utf8, MadeFont(both).font()) == expected);
  CHECK(drawn_text(gbk, MadeFont(both + " --encoding gbk").font()) == expected);
  CHECK(drawn_text(utf8, FontChain(ready_made("ascii8x16_sans"), ready_made("gb16"))) == expected);
  CHECK(drawn_text(gbk, FontChain(ready_made("ascii8x16_sans_gbk"), ready_made("gb16_gbk"))) ==
        expected);
}

TEST_CASE("the digits of digits32 have one size, and a space or a sign can take the place of one") {
  const Font& font = ready_made("digits32");
  for (const char32_t code : std::u32string_view(U"0123456789 +-.,:%/°±µμΩVAWCFHzkms")) {
    const std::string text = host::to_utf8(code);
    CAPTURE(text);
    const host::Picture drawn = drawn_text(text, font);
    CHECK(drawn == stored_picture({"digits32"}, code));
    CHECK(drawn.width() == (contains(".,:", text) ? 8 : 16));
    if (code >= '0' && code <= '9') CHECK(inked_rows(drawn) == std::pair(0, font.ascent() - 1));
  }
  CHECK(measure_text("23:59:59", font).size.width <= 128);
}

TEST_CASE("a table names the copyright and the licence of each source that it draws on") {
  const Scratch scratch;
  const std::string common = scratch.output("monopage font --font gb12 --text 电 --format hpp");
  CHECK(contains(common, "TakWolf"));
  CHECK(contains(common, "SIL Open Font License 1.1"));
  CHECK_FALSE(contains(common, "/efont/"));
  const std::string all = scratch.output("monopage font --font gb12 --text A电蚝蘼 --format hpp");
  CHECK(contains(all, "Zhekov"));
  CHECK(contains(all, "/efont/"));
  CHECK(contains(all, "Academia Sinica"));

  const std::string licences = scratch.output("monopage --licences");
  for (const char* holder : {"TakWolf", "Minseo Lee", "Zhekov", "/efont/", "Hwan", "Waybury"})
    CHECK(contains(licences, holder));
}

TEST_CASE("icons, gb12 and digits32 are drawn from GBK strings on a Cortex-M0 and an ATmega2560") {
  const auto digit = [](unsigned code) { return stored_picture({"digits32"}, code); };
  host::Picture screen(128, 64);
  screen.paste(0, 10 - 7, stored_picture({"icons8"}, 0xE0C3));
  screen.paste(8, 0, host::side_by_side({gb12_picture("温"), gb12_picture("齄")}));
  screen.paste(0, 13, host::side_by_side({digit('2'), digit('.'), digit('5'), digit(0xB0)}));
  for (const Report& report :
       {run_m0("gbk_reading").at(0), run_avr("gbk_reading", "atmega2560").at(0)}) {
    CHECK(std::string(report.bytes.begin(), report.bytes.end()) == page_bytes(screen, 128, 64));
  }
}

TEST_CASE("a ready-made font that is included and not used takes no flash") {
  const Scratch scratch;
  scratch.write("main", "int main(void) { return 0; }\n");
  const auto flash_bytes = [&scratch](const std::string& compiler, const std::string& headers) {
    return std::stoi(scratch.output(
        "for name in " + headers + "; do echo \"#include <monopage/fonts/$name>\"; done | " +
        "cat - main | " + compiler + " -mmcu=atmega328p -Os -Wall -Werror -I'" +
        project_path("include") + "' - && avr-size a.out | tail -1"));
  };
  const std::string c = "avr-gcc -std=c99 -x c";
  const std::string cpp = "avr-g++ -std=c++11 -x c++";
  CHECK(flash_bytes(c, "gb12_gbk_packed.h digits32.h icons16.h") == flash_bytes(c, "icons.h"));
  CHECK(flash_bytes(cpp, "gb12.hpp ascii6x12.hpp icons8.hpp") == flash_bytes(cpp, "icons.h"));
}

}  // namespace monopage::test
