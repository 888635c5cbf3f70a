#include <doctest/doctest.h>
#include <sstream>

#include "common/text/encoding.hpp"
#include "fonts/reference.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

constexpr char32_t first_icon = 0xE000;
constexpr char32_t icon_count = 223;
constexpr char32_t wifi = 0xE0D9;

host::Picture icon_picture(const std::string& font, char32_t code) {
  return pcf_picture(project_path("fonts/" + font + ".pcf.gz"), code);
}

/// The bytes that a C compiler makes of the string `expression`.
std::string compiled_string(const Scratch& scratch, const std::string& expression) {
  scratch.write("main.c",
                "#include <monopage/fonts/icons.h>\n#include <stdio.h>\n"
                "int main(void) { return fputs(" +
                    expression + ", stdout) < 0; }\n");
  return scratch.output("cc -std=c99 -Wall -Werror -I'" + project_path("include") +
                        "' main.c && ./a.out");
}

/// What a scan of this source lists.
Outcome scanned(const std::string& source, const std::string& options = "") {
  const Scratch scratch;
  scratch.write("main.c", source);
  return scratch.run("monopage font --scan main.c --no-ascii --list " + options);
}

}  // namespace

TEST_CASE("no icon changes its name or its code") {
  // New icons may follow these. The codes are those of Open Iconic 1.1.1.
  CHECK(Scratch().output("head -n 223 '" + project_path("fonts/icons.txt") + "' | sha256sum") ==
        "d3eda892062cd14cd531f4cfe1d35ddb9f90ab6e98467e5228f667a15e87066e  -\n");
}

TEST_CASE("every icon is listed with its codes, and its macros spell them") {
  const Scratch scratch;
  std::istringstream list(scratch.output("monopage fonts | grep U+"));
  std::string utf8_macros;
  std::string gbk_macros;
  std::string utf8;
  std::string gbk;
  char32_t code = first_icon;
  for (std::string name, unicode, gbk_code, macro; list >> name >> unicode >> gbk_code >> macro;) {
    CHECK(std::stoul(unicode.substr(2), nullptr, 16) == code);
    CHECK((name == "wifi") == (code == wifi));
    utf8 += host::to_utf8(code++);
    const int pair = std::stoi(gbk_code, nullptr, 16);
    gbk += {static_cast<char>(pair >> 8), static_cast<char>(pair)};
    utf8_macros += macro + '\n';
    gbk_macros += "MONOPAGE_GBK" + macro.substr(macro.find('_')) + '\n';
  }
  CHECK(code == first_icon + icon_count);
  scratch.write("utf8", utf8);
  // GB18030 gives the user-defined codes the same meanings as Windows code page 936 does.
  CHECK(gbk == scratch.output("iconv -f UTF-8 -t GB18030 utf8"));
  CHECK(compiled_string(scratch, utf8_macros) == utf8);
  CHECK(compiled_string(scratch, gbk_macros) == gbk);
  CHECK(scanned(utf8_macros).out == utf8 + '\n');
  CHECK(scanned(gbk_macros).out == utf8 + '\n');

  for (const int size : {8, 16}) {
    const std::string font = "icons" + std::to_string(size);
    for (std::size_t i = 0; i < icon_count; ++i) {
      CAPTURE(i);
      const host::Picture expected = icon_picture(font, first_icon + static_cast<char32_t>(i));
      REQUIRE(expected.width() == size);
      CHECK(expected != host::Picture(size, size));
      CHECK(drawn_text(utf8.substr(3 * i, 3), ready_made(font)) == expected);
      CHECK(drawn_text(gbk.substr(2 * i, 2), ready_made(font + "_gbk")) == expected);
    }
  }
}

TEST_CASE("however an icon is written, the scanned font draws the compiled string") {
  const std::string utf8_hanzi = " \"温\"";
  const std::string gbk_hanzi = " \"\xCE\xC2\"";
  const std::vector<std::pair<std::string, std::string>> spellings = {
      {"MONOPAGE_ICON_WIFI", utf8_hanzi},    {"\"\uE0D9\"", utf8_hanzi},
      {R"("\uE0D9")", utf8_hanzi},           {R"("\xEE\x83\x99")", utf8_hanzi},
      {"MONOPAGE_GBK_ICON_WIFI", gbk_hanzi}, {"\"\xAC\xBE\"", gbk_hanzi},
      {R"("\xAC\xBE")", gbk_hanzi},          {R"("\254\276")", gbk_hanzi},
  };
  const Scratch scratch;
  for (const auto& spelling : spellings) {
    // With no hanzi beside it, the icon alone must show which encoding the strings have.
    for (const bool alone : {false, true}) {
      const std::string expression = spelling.first + (alone ? "" : spelling.second);
      CAPTURE(expression);
      const std::string text = compiled_string(scratch, expression);
      const Outcome made =
          scratch.run("monopage font --scan main.c --font gb16 --font icons16 --format mpf");
      CHECK_MESSAGE(!contains(made.err, "warning"), made.err);
      TestStorage storage{made.out};
      ExternalFont font(storage.whole());
      REQUIRE(font.open() == Status::ok);
      std::vector expected{icon_picture("icons16", wifi)};
      if (!alone) expected.push_back(source_picture("gb16fs", "温"));
      CHECK(drawn_text(text, font) == host::side_by_side(expected));
    }
  }
}

TEST_CASE("without an icon font, the GBK escapes of an icon are still binary data") {
  const std::string source = "f(\"\xCE\xC2\xB6\xC8\", \"\\xAA\\xBB\");";
  CHECK(scanned(source).out == "度温\n");
  CHECK(scanned(source, "--font gb16 --font icons8").out == "度温\uE01A\n");
}

TEST_CASE("a scan takes an icon's macro only where it is code") {
  CHECK(scanned("#define ONLINE MONOPAGE_ICON_WIFI\n"
                "// MONOPAGE_ICON_SUN\n"
                "#error MONOPAGE_ICON_MOON\n"
                "int MONOPAGE_ICON_STARS, MY_MONOPAGE_ICON_STAR;\n")
            .out == "\uE0D9\n");
  // A project may hold a copy of the library.
  CHECK(scanned("f(\"温\");", "--scan '" + project_path("include/monopage/fonts/icons.h") + "'")
            .out == "温\n");
}

TEST_CASE("a mistake with an icon names its cure") {
  CHECK(contains(
      scanned("f(\"\xCE\xC2\xB6\xC8\",\nMONOPAGE_ICON_WIFI);").err,
      "main.c:2: a gbk font cannot draw MONOPAGE_ICON_WIFI; write MONOPAGE_GBK_ICON_WIFI"));
  CHECK(contains(scanned("f(MONOPAGE_GBK_ICON_X);", "--encoding utf-8").err,
                 "write MONOPAGE_ICON_X"));
  const Outcome missing = Scratch().run("monopage font --range U+E0D9 --format bin");
  CHECK(missing.status == 1);
  CHECK(contains(missing.err, "U+E0D9 is the icon wifi"));
  CHECK(contains(missing.err, "--font icons16"));
}

TEST_CASE("the manual's sheet of icons is current") {
  const Scratch scratch;
  scratch.output("'" + project_path("scripts/make_icon_sheet.sh") + "' monopage made.png");
  CHECK(scratch.output("convert made.png pbm: | sha256sum") ==
        scratch.output("convert '" + project_path("docs/icons.png") + "' pbm: | sha256sum"));
}

}  // namespace monopage::test
