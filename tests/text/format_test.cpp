#include <bit>
#include <charconv>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <monopage/fonts/ascii6x8.hpp>

#include "support/machine.hpp"
#include "support/random.hpp"
#include "text/test_font.hpp"

namespace monopage::test {
namespace {

template <typename... Values>
std::string ours(const std::string& pattern, Values... values) {
  return Format<200>(Text(pattern), values...).c_str();
}

template <typename... Values>
std::string of_c_library(const std::string& pattern, Values... values) {
  char text[201];
  std::snprintf(text, sizeof text, pattern.c_str(), values...);
  return text;
}

template <typename... Values>
void check_format(const std::string& pattern, Values... values) {
  INFO(pattern);
  REQUIRE(ours(pattern, values...) == of_c_library(pattern, values...));
}

/// With a random width and precision, written out or as `*`.
template <typename Value>
void check_conversion(Random& random, std::string_view flags, const std::string& conversion,
                      Value value) {
  std::string start = "<%";
  for (int count = random.between(0, 3); count != 0; --count)
    start += flags[static_cast<std::size_t>(random.between(0, static_cast<int>(flags.size()) - 1))];
  const int width = random.between(-25, 25);
  const int precision = random.between(-6, random.one_in(4) ? 20 : 6);
  const bool has_precision = conversion != "c";
  if (has_precision) check_format(start + "*.*" + conversion + ">%d", width, precision, value, 7);
  if (width > 0) start += std::to_string(width);
  if (has_precision && precision >= -1)
    start += precision < 0 ? "." : "." + std::to_string(precision);
  check_format(start + conversion + ">%d", value, 7);
}

std::uint64_t random_bits(Random& random) {
  std::uint64_t bits = 0;
  for (int count = 0; count != 8; ++count) bits = bits << 8 | random.byte();
  if (random.one_in(8)) bits = std::uint64_t{1} << 63;
  bits >>= random.between(0, 63);
  return random.one_in(10) ? 0 : random.one_in(2) ? bits : 0 - bits;
}

template <typename Passed>
void check_integer(Random& random, const std::string& modifier) {
  const char letter = "diuxX"[random.between(0, 4)];
  check_conversion(random, letter == 'x' || letter == 'X' ? "-+ 0#" : "-+ 0", modifier + letter,
                   static_cast<Passed>(random_bits(random)));
}

double random_double(Random& random) {
  const double any = std::ldexp(static_cast<double>(static_cast<std::int64_t>(random_bits(random))),
                                random.between(-130, 60));
  // These lie on, or just beside, the middle between two results.
  const double tie = std::ldexp(random.between(-100000, 100000), -random.between(1, 8));
  const double near_tie =
      (random.between(0, 100000000) * 10 + 5) / std::pow(10, random.between(1, 7));
  const double choices[] = {any, tie, near_tie, std::nextafter(tie, 0),
                            static_cast<float>(near_tie)};
  return choices[random.between(0, 4)];
}

int cut_to(char* buffer, std::size_t size, const char* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  const int length = vformat(buffer, size, pattern, values);
  va_end(values);
  return length;
}

}  // namespace

TEST_CASE("integers of every length are formatted as the C library formats them") {
  Random random(1);
  for (int round = 0; round != 1500; ++round) {
    for (const char* modifier : {"", "h", "hh"}) check_integer<int>(random, modifier);
    check_integer<long>(random, "l");
    check_integer<long long>(random, "ll");
    check_integer<std::intmax_t>(random, "j");
    check_integer<std::size_t>(random, "z");
    check_integer<std::ptrdiff_t>(random, "t");
  }
  check_format("%d %lld %hhd", INT_MIN, LLONG_MIN, -128);
}

TEST_CASE("floats are rounded as the C library rounds them") {
  Random random(2);
  for (int round = 0; round != 10000; ++round)
    check_conversion(random, "-+ 0#", "f", random_double(random));
  for (const double value :
       {0.0, -0.0, 5e-324, 0.5, 999999999.9999999, 3.4e38, HUGE_VAL, -HUGE_VAL, std::nan("")}) {
    for (int round = 0; round != 30; ++round)
      check_conversion(random, "-+ 0#", round % 2 != 0 ? "lf" : "F", value);
  }
}

TEST_CASE("beyond the range of a float a number is inf, and it has at most 20 decimals") {
  CHECK(ours("%.0f", 0x1.fffffffffffffp127) == "340282366920938425684442744474606501888");
  CHECK(ours("%f %5f", 0x1p128, -1e308) == "inf  -inf");
  CHECK(ours("%.99f", 0.1) == of_c_library("%.20f", 0.1));
  check_format("%.20f", -0x1.fffffffffffffp127);
}

TEST_CASE("b is binary") {
  Random random(3);
  for (int round = 0; round != 300; ++round) {
    const unsigned long long value = random_bits(random);
    char digits[65] = {};
    std::to_chars(digits, digits + 64, value, 2);
    REQUIRE(ours("%llb", value) == digits);
  }
  CHECK(ours("%08b|%#b|%#b|%-4b|%hhb", 5, 5, 0, 2, -1) == "00000101|0b101|0|10  |11111111");
}

TEST_CASE("strings and characters are formatted as the C library formats them") {
  Random random(4);
  for (int round = 0; round != 500; ++round) {
    check_conversion(random, "-", "s", &"a string of ASCII"[random.between(0, 17)]);
    check_conversion(random, "-", "c", random.between(1, 255));
  }
  check_format("100%% 温度%s", "℃");
  const std::vector<char> unended = {'a', 'b'};
  CHECK(ours("%.2s", unended.data()) == "ab");
  CHECK(ours("<%s><%2S>", static_cast<const char*>(nullptr), MONOPAGE_FLASH_TEXT("a")) == "<>< a>");
}

TEST_CASE("n writes nothing, and an unknown conversion shows the rest of the format") {
  int count = 77;
  CHECK(ours("ab%n%d", &count, 5) == "ab5");
  CHECK(count == 77);
  CHECK(ours("%d %5.2e %s", 1, 2.0, "text") == "1 %5.2e %s");
  for (const char* unfinished : {"%", "a%-", "%5", "%.", "%ll"})
    CHECK(ours(unfinished) == unfinished);
}

TEST_CASE("text is cut after a whole character, in UTF-8 and in GBK") {
  for (const Encoding encoding : {Encoding::utf8, Encoding::gbk}) {
    // In GBK, the first of these is valid UTF-8 too, and the last hanzi ends in a backslash.
    for (const std::u32string_view text : {U"系统状态", U"温度25°C±1℃", U"a光b大篭"}) {
      const std::string whole = encoded(text, encoding);
      for (std::size_t room = 0; room <= whole.size(); ++room) {
        std::size_t count = text.size();
        while (encoded(text.substr(0, count), encoding).size() > room) --count;
        const std::string expected = encoded(text.substr(0, count), encoding);
        std::vector<char> buffer(room + 1, 'x');
        CHECK(cut_to(buffer.data(), buffer.size(), "%s", whole.c_str()) ==
              static_cast<int>(whole.size()));
        CHECK(buffer.data() == expected);
        CHECK(ours("%.*s|", static_cast<int>(room), whole.c_str()) == expected + "|");
      }
    }
  }
  CHECK(std::string(Format<6>("a\xF0\x9F\x98\x80%s", "\xF0\x9F\x98\x80").c_str()) ==
        "a\xF0\x9F\x98\x80");
  CHECK(std::string(Format<3>("%d", 1234).c_str()) == "123");
  CHECK(cut_to(nullptr, 0, "%5d", 1) == 5);
}

TEST_CASE("draw_format and a console's format draw what the formatted text draws") {
  for (std::uint32_t seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed);
    RandomDrawings random(seed, {});
    const Encoding encoding = random.one_in(2) ? Encoding::gbk : Encoding::utf8;
    PlainFont plain =
        noise_font(random, U"ab 1.5温度", random.between(3, 17), random.between(0, 5));
    const TestFont font(plain, encoding);
    std::string words;
    for (int count = random.between(0, 12); count > 0; --count) {
      const std::string character =
          encoded(std::u32string(1, U"ab 温度湿\n\r\t"[random.between(0, 8)]), encoding);
      words += random.one_in(8) ? character.substr(0, 1) : character;
    }
    const std::string text = of_c_library("%4.1f%s", 1.5, words.c_str());
    const Point at = {random.between(-20, 30), random.between(-10, 20)};
    const Ink ink = random.ink();

    Framebuffer<90, 40> formatted, expected;
    const TextResult result =
        random.one_in(2) ? draw_format(formatted, at, *font, ink, "%4.1f%s", 1.5, words.c_str())
                         : draw_format(formatted, at, *font, ink, MONOPAGE_FLASH_TEXT("%4.1f%s"),
                                       1.5, words.c_str());
    REQUIRE(result.status == Status::ok);
    REQUIRE(result.next == draw_text(expected, at, text, *font, ink).next);
    REQUIRE(picture_of(formatted) == picture_of(expected));

    Console console(formatted, *font), other(expected, *font);
    REQUIRE((random.one_in(2) ? console.format("%4.1f%s", 1.5, words.c_str())
                              : console.format(Text("%4.1f%s"), 1.5, words.c_str())) == Status::ok);
    other.write(text);
    REQUIRE(console.cursor() == other.cursor());
    REQUIRE(picture_of(formatted) == picture_of(expected));
  }
}

TEST_CASE("a format reports a font that is not open") {
  const Hzk16Font<Encoding::gbk> closed({nullptr, nullptr, 0});
  Framebuffer<16, 16> canvas;
  const TextResult result = draw_format(canvas, {1, 2}, closed, Ink::set, "%d\n", 12);
  CHECK(result.status == Status::bad_font);
  CHECK(result.next == Point{1, 2});
  CHECK(Console(canvas, closed).format("%d", 12) == Status::bad_font);
}

TEST_CASE("a format stops at a failed read, and reports it") {
  struct Rom {
    int reads_left = 1000000;
    static bool read(void* context, std::uint32_t, std::uint8_t* bytes, std::size_t count) {
      std::fill_n(bytes, count, 0x55);
      return static_cast<Rom*>(context)->reads_left-- != 0;
    }
  } rom;
  Gt20l16s1yFont<Encoding::gbk> font(Rom::read, &rom);
  REQUIRE(font.open() == Status::ok);
  Framebuffer<64, 16> canvas;
  rom.reads_left = 0;
  const TextResult result = draw_format(canvas, {0, 0}, font, Ink::set, "%d", 123);
  CHECK(result.status == Status::read_error);
  CHECK(result.next == Point{0, 0});
  Console console(canvas, font);
  rom.reads_left = 0;
  CHECK(console.format("%d", 123) == Status::read_error);
  CHECK(console.cursor() == Point{0, 0});
}

TEST_CASE("a format reports one damaged glyph among good ones") {
  struct Damaged : Font {
    Damaged() : Font(describe) {}
    static Status describe(const Font&, detail::Face& face) {
      detail::describe(fonts::ascii6x8, face);
      face.find = [](const detail::Face&, detail::Code code, detail::Glyph& glyph) {
        glyph.width = 1;
        return code == '2' ? Status::bad_font : Status::ok;
      };
      detail::draw_with(face, [](const auto&, const auto&, const auto&) { return Status::ok; });
      return Status::ok;
    }
  } font;
  Framebuffer<64, 16> canvas;
  CHECK(draw_format(canvas, {0, 0}, font, Ink::set, "%d", 13).status == Status::ok);
  CHECK(draw_format(canvas, {0, 0}, font, Ink::set, "%d", 123).status == Status::bad_font);
  CHECK(Console(canvas, font).format("%d", 123) == Status::bad_font);
}

TEST_CASE("each processor formats as the host's C library does") {
  for (const std::string processor : {"atmega328p", "cortex-m0", "esp8266"}) {
    const std::vector<Report> reports = run_on(processor, "formats");
    REQUIRE(reports.size() == 1201);
    for (std::size_t index = 0; index + 1 != reports.size(); ++index) {
      // See target/formats.cpp.
      const std::vector<std::uint8_t>& bytes = reports[index].bytes;
      std::uint64_t bits = 0;
      std::memcpy(&bits, bytes.data(), 8);
      const std::string strings(bytes.begin() + 8, bytes.end());
      const std::string pattern = strings.substr(0, strings.find('|'));
      const double value = processor == "atmega328p"
                               ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                               : std::bit_cast<double>(bits);
      const std::string widened =
          pattern.substr(0, pattern.find_first_of("hlzdux")) + "ll" + pattern.back();
      INFO(processor, " ", bits);
      CHECK(strings == pattern + "|" +
                           (pattern.ends_with('f') ? of_c_library(pattern, value)
                                                   : of_c_library(widened, bits)));
    }
    const std::vector<std::uint8_t>& last = reports.back().bytes;
    CHECK(std::string(last.begin(), last.end()) == "电压 -3.14V ram 温 101");
  }
}

}  // namespace monopage::test
