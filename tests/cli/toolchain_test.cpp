// Each kind of table goes through the compiler or assembler that it is for.
#include <doctest/doctest.h>

#include "convert/layout.hpp"
#include "support/pictures.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

/// Pictures whose file names try to break out of a comment, to be keywords, and to collide.
class AwkwardPictures : public Scratch {
 public:
  AwkwardPictures() {
    Random random(7);
    for (const std::string name : {"1*/x?\?/a-b", "2/*a b", "3/a_b", "4/a b", "5/mov", "6/code",
                                   "7/int", "8/光大篭", "9/new\nline\\", "9/quote'\"%(;"}) {
      const int width = random.between(9, 40);
      const host::Picture picture = noise_picture(random, width, random.between(9, 30));
      write("in/" + name + ".pbm", to_pbm(picture));
      tables_.push_back(convert::pack(picture));
    }
  }

  void convert_all(const std::string& options) const {
    output("export LC_ALL=C && monopage image in/1*/*/* in/[2-9]/* " + options);
  }

  std::string bytes() const {
    std::string all;
    for (const std::string& table : tables_) all += table;
    return all;
  }

  bool are_all_in(const std::string& file) const {
    const std::string built = read(file);
    for (const std::string& table : tables_) {
      if (built.find(table) == std::string::npos) return false;
    }
    return true;
  }

  std::string bytes_of_hex(const std::string& file) const {
    output("objcopy -I ihex -O binary " + file + " hex.bin");
    return read("hex.bin");
  }

 private:
  std::vector<std::string> tables_;
};

constexpr const char* strict_flags = " -Wall -Wextra -Werror -pedantic -trigraphs ";

}  // namespace

TEST_CASE("C arrays compile as C89 and as C++ in every encoding") {
  const AwkwardPictures scratch;
  for (const std::string encoding : {"utf-8", "gbk", "ascii"}) {
    scratch.convert_all("-o out.c --output-encoding " + encoding);
    scratch.output("iconv -t utf-8 -f " + encoding + " out.c out.h");
    scratch.output(std::string("gcc -std=c89 -include out.h -c out.c") + strict_flags);
    CHECK(scratch.are_all_in("out.o"));
  }
  scratch.convert_all("-o all.h");
  scratch.write("main.cpp",
                "#include <stdio.h>\n#include \"all.h\"\n#include \"all.h\"\n"
                "int main() { fwrite(a_b, 1, A_B_WIDTH * ((A_B_HEIGHT + 7) / 8), stdout); }\n");
  const std::string first =
      scratch.output(std::string("g++ main.cpp") + strict_flags + "&& ./a.out");
  CHECK(first == scratch.output("monopage image in/1*/*/* --format bin"));
}

TEST_CASE("the command in the opening comment remakes the file, whatever the names") {
  const AwkwardPictures scratch;
  for (const std::string encoding : {"utf-8", "ascii"}) {
    scratch.convert_all("-o out.h --output-encoding " + encoding);
    scratch.output("mv out.h old.h && sed -n 's/^ . Remake: //p' old.h | bash");
    CHECK(scratch.read("out.h") == scratch.read("old.h"));
  }
}

TEST_CASE("PROGMEM arrays land in the flash of an AVR") {
  const AwkwardPictures scratch;
  scratch.convert_all("-o out.c --format progmem");
  scratch.output(std::string("avr-gcc -mmcu=atmega328p -include out.h -c out.c") + strict_flags +
                 "&& avr-objcopy -O binary -j .progmem.data out.o flash.bin");
  CHECK(scratch.are_all_in("flash.bin"));
}

TEST_CASE("8051 tables compile with SDCC and assemble with both assemblers") {
  const AwkwardPictures scratch;
  scratch.write("main.c", "void main(void) {}\n");
  scratch.convert_all("-o keil.c --format c51 --output-encoding gbk");
  scratch.output("sdcc --Werror -Dcode=__code -c keil.c && sdcc main.c keil.rel");
  CHECK(scratch.bytes_of_hex("main.ihx").find(scratch.bytes()) != std::string::npos);

  scratch.convert_all("-o module.s");
  scratch.write(
      "main.c",
      "extern const __code char mov_table[];\nchar main(void) { return mov_table[1]; }\n");
  scratch.output("sdas8051 -lo module.s && sdcc main.c module.rel");
  CHECK(scratch.bytes_of_hex("main.ihx").find(scratch.bytes()) != std::string::npos);

  scratch.convert_all("-o table.asm");
  scratch.write("whole.asm", "    ORG 0\n" + scratch.read("table.asm") + "    END\n");
  scratch.output("HOME=$PWD mcu8051ide --assemble whole.asm");
  CHECK(scratch.bytes_of_hex("whole.hex") == scratch.bytes());
}

TEST_CASE("Intel HEX past 64 KiB and XBM are read back by other tools") {
  const Scratch scratch;
  Random random(3);
  const host::Picture picture = noise_picture(random, 1001, 531);
  scratch.write("a.pbm", to_pbm(picture));
  CHECK(
      scratch.output(
          "monopage image a.pbm -o a.hex && objcopy -I ihex -O binary a.hex a.bin && cat a.bin") ==
      convert::pack(picture));
  CHECK(
      scratch.output(
          "monopage image a.pbm -o a.xbm && gcc -x c -fsyntax-only a.xbm && convert a.xbm pbm:-") ==
      to_pbm(picture));
}

TEST_CASE("library objects hold their pictures, and compile for an AVR") {
  const AwkwardPictures scratch;
  Random random(4);
  const host::Picture sheet = noise_picture(random, 26, 11);
  scratch.write("sheet.pbm", to_pbm(sheet));
  scratch.convert_all("-o all.hpp");
  scratch.output("monopage image sheet.pbm --cell 13x11 --mask --frame-ms 80 -o walk.hpp");
  scratch.write("main.cpp", R"(
    #include <stdio.h>
    #include "all.hpp"
    #include "walk.hpp"
    static_assert(walk.frame_count() == 2 && walk_mask.frame_milliseconds() == 80, "");
    void put(monopage::Bitmap picture) {
      fwrite(picture.data().pointer(), size_t(picture.width()), size_t(picture.height() + 7) / 8, stdout);
    }
    int main() { put(a_b); put(walk.frame(1)); })");
  host::Picture second(13, 11);
  second.paste(-13, 0, sheet);
  const std::string flags =
      std::string(" -std=c++11 -I'") + project_path("include") + "' main.cpp" + strict_flags;
  const std::string first = scratch.output("monopage image in/1*/*/* --format bin");
  CHECK(scratch.output("g++" + flags + "&& ./a.out") == first + convert::pack(second));
  scratch.output("avr-g++ -mmcu=atmega328p -Os" + flags +
                 "&& avr-objcopy -O binary -j .text a.out flash.bin");
  CHECK(scratch.read("flash.bin").find(first) != std::string::npos);
}

TEST_CASE("library objects for C compile as C99") {
  const AwkwardPictures scratch;
  scratch.convert_all("-o all.h --format monopage-c");
  scratch.output("monopage image in/3/a_b.pbm --crop 8x8 --cell 4x8 -o walk.h --format monopage-c");
  scratch.write("main.c",
                "#include \"all.h\"\n#include \"walk.h\"\nconst void* used[] = {&a_b, &walk};\n");
  scratch.output("gcc -std=c99 -c main.c -I'" + project_path("include") + "'" + strict_flags);
  CHECK(scratch.are_all_in("main.o"));
}

}  // namespace monopage::test
