#include <doctest/doctest.h>
#include <fmt/core.h>
#include <monopage/host/files.hpp>

#include "support/scratch.hpp"

namespace monopage::test {
namespace {

std::string table_case(const std::string& name) {
  return project_path("tests/cli/cases/tables/" + name);
}

}  // namespace

TEST_CASE("other tools' tables decode to their pictures with no options") {
  const Scratch scratch;
  int count = 0;
  for (const auto& file : std::filesystem::directory_iterator(table_case(""))) {
    std::filesystem::path picture = file.path();
    if (picture.extension() == ".pbm" || !exists(picture.replace_extension(".pbm"))) continue;
    CAPTURE(picture);
    // Through standard input, so that the name is no hint.
    CHECK(scratch.output("monopage decode - --format pbm < '" + file.path().string() + "'") ==
          host::read_file(picture));
    ++count;
  }
  CHECK(count == 11);
}

TEST_CASE("decode refuses a bad number and a short table, and keeps the old output") {
  const Scratch scratch;
  scratch.write("out.pbm", "old");
  const Outcome letter =
      scratch.run("monopage decode -o out.pbm '" + table_case("bad_letter_o.asm") + "'");
  CHECK(letter.status == 1);
  CHECK(letter.err.c_str() == doctest::Contains("bad_letter_o.asm:10:68: '08OH'"));
  const Outcome cut = scratch.run("monopage decode -o out.pbm --size 128x64 '" +
                                  table_case("bad_short_128x64.asm") + "'");
  CHECK(cut.status == 1);
  CHECK(cut.err.c_str() == doctest::Contains("has 1008 bytes, but 128x64 needs 1024"));
  CHECK(scratch.read("out.pbm") == "old");
}

TEST_CASE("decode says what it chose, obeys options, and writes the table in another layout") {
  const Scratch scratch;
  scratch.write("old.c", host::read_file(table_case("no_size_given.c")));
  const Outcome guess = scratch.run("monopage decode old.c");
  CHECK(guess.err ==
        "monopage: old.c:1: splash: 84x48 pixels, 504 bytes (guessed); layout page, bit order lsb, "
        "polarity on-1 (guessed)\n");
  CHECK(guess.out.c_str() == doctest::Contains("█"));
  CHECK(scratch.output("monopage decode old.c --size 42x96 --layout 列行式 --format pbm")
            .starts_with("P4\n42 96\n"));
  // A PBM file is a header and then the table in row/msb.
  CHECK(
      "P4\n84 48\n" +
          scratch.output("monopage decode old.c --to-layout row --to-bit-order msb --format bin") ==
      host::read_file(table_case("no_size_given.pbm")));
}

TEST_CASE("decode tells of a close call and shows the candidates") {
  const Scratch scratch;
  scratch.write("arrow.txt", "0x18,0x3C,0x7E,0xFF,0x18,0x18,0x18,0x18");
  CHECK(scratch.run("monopage decode arrow.txt").err.c_str() ==
        doctest::Contains("warning: arrow.txt:1: a close call"));
  const Outcome shown =
      scratch.run("monopage decode arrow.txt --size 8x8 --candidates --format pbm");
  CHECK(shown.err.c_str() == doctest::Contains("candidate 2: --size 8x8 --layout"));
  CHECK(shown.out.starts_with("P4\n22 8\n"));
}

TEST_CASE("decode reads each arrangement of a font's glyphs") {
  const Scratch scratch;
  for (const std::string text : {"Wx", "温度", "A温"}) {
    const std::string expected = scratch.output("monopage text " + text + " --format pbm");
    const std::string font = "monopage font --layout row --encoding utf-8 --text " + text;
    for (const std::string way : {"array --format c", "glyphs --format a51", "records --format c51",
                                  "records --format sdas"}) {
      if (text == "A温" && way.starts_with("records")) continue;  // Records are all of one width.
      CAPTURE(way);
      CHECK(scratch.output(
                fmt::format("{} --arrange {} | monopage decode - --format pbm", font, way)) ==
            (text == "温度" ? scratch.output("monopage text 度温 --format pbm") : expected));
    }
  }
}

TEST_CASE("decode gives the glyphs of the library's fonts in code order") {
  const Scratch scratch;
  const std::string outlines = "--font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
  for (const std::string& choice :
       {std::string("--font ascii6x8 --range U+0020-U+007E"),
        std::string("--text 温度A啊z --encoding utf-8"),
        std::string("--text 温度A啊z --encoding gbk"),
        outlines + " --size 30 --range U+0041-U+005A,U+0410-U+042F,U+1F600"}) {
    const std::string font = "monopage font " + choice;
    const std::string expected = scratch.output(font + " --format pbm");
    for (const std::string way : {"monopage", "monopage-c --packed", "mpf", "mpf --packed"}) {
      CAPTURE(choice);
      CAPTURE(way);
      CHECK(scratch.output(fmt::format("{} --format {} | monopage decode - --format pbm", font,
                                       way)) == expected);
    }
  }
}

TEST_CASE("decode reads a large packed font, and points from a header to its table") {
  const Scratch scratch;
  const std::string font = "monopage font --charset gb2312-hanzi --encoding gbk";
  CHECK(scratch.output(font + " --packed --format monopage | monopage decode - --format bin") ==
        scratch.output(font + " --format bin"));
  const std::string folder = project_path("include/monopage/fonts/");
  CHECK(scratch.run("monopage decode '" + folder + "ascii6x8.hpp'").err.c_str() ==
        doctest::Contains("in a file that it includes"));
  CHECK(scratch.run("monopage decode '" + folder + "detail/ascii6x8_table.h'").err.c_str() ==
        doctest::Contains("ascii6x8: 95 of 6x8 pixels"));
}

TEST_CASE("decode labels a font's glyphs, and refuses a font that is not whole") {
  const Scratch scratch;
  scratch.output("monopage font --text 温 --encoding gbk -o a.mpf");
  CHECK(scratch.output("monopage decode a.mpf --format c").c_str() == doctest::Contains("\"温\""));
  CHECK(scratch.run("monopage decode a.mpf --size 8x8").err.c_str() ==
        doctest::Contains("ignored"));
  const std::string sound = scratch.read("a.mpf");
  const auto error_for = [&](const std::string& bytes) {
    scratch.write("b.mpf", bytes);
    const Outcome outcome = scratch.run("monopage decode b.mpf");
    CHECK(outcome.status == 1);
    return outcome.err;
  };
  CHECK(error_for(sound.substr(0, sound.size() - 1)).c_str() == doctest::Contains("cut short"));
  CHECK(error_for("\x02" + sound.substr(1)).c_str() == doctest::Contains("newer monopage"));
  for (const std::size_t at : {std::size_t{1}, std::size_t{5}, sound.size() - 10}) {
    std::string damaged = sound;
    damaged[at] ^= 1;
    CHECK(error_for(damaged).c_str() == doctest::Contains("b.mpf: the font is damaged"));
  }
}

}  // namespace monopage::test
