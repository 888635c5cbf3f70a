#include <doctest/doctest.h>
#include <map>

#include "fonts/reference.hpp"
#include "support/machine.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

std::string reported(const Report& report, std::size_t skipped = 0) {
  return std::string(report.bytes.begin(), report.bytes.end()).substr(skipped);
}

void check_progmem_reports(const std::vector<Report>& reports) {
  CHECK(reported(reports.at(0)) == std::string("Hi\0", 3));
  host::Picture steps(8, 8);
  for (int i = 0; i < 64; ++i) steps.set_pixel(i % 8, i / 8, i / 8 <= i % 8);
  const host::Picture expected =
      host::side_by_side({source_picture("8x16", "H"), source_picture("8x16", "i"), steps});
  CHECK(reported(reports.at(1)) == page_bytes(expected, 24, 16));
}

/// Checks the reports from `first` on, and returns how many were of characters that gb16 has.
int check_hanzi_reports(const std::vector<Report>& reports, std::size_t first) {
  std::map<std::string, const host::Picture*> pictures;
  for (const SourceGlyph& glyph : source_glyphs("gb16fs")) pictures[glyph.utf8] = &glyph.picture;
  const std::string box = page_bytes(missing_box(), 16, 24, 3);
  std::string wrong;
  int present = 0;
  for (std::size_t i = first; i < reports.size(); ++i) {
    const std::string text = reported(reports[i]).substr(0, 3);
    const auto picture = pictures.find(text);
    present += picture != pictures.end() ? 1 : 0;
    const std::string cell =
        picture != pictures.end() ? page_bytes(*picture->second, 16, 24, 3) : box;
    if (reported(reports[i], 3) != '\0' + cell && wrong.size() < 60) wrong += text;
  }
  CHECK(wrong == "");
  return present;
}

}  // namespace

TEST_CASE("every hanzi of a font that fills an ATmega2560 is right, and so is PROGMEM data") {
  const std::vector<Report> reports = run_avr("whole_font", "atmega2560");
  check_progmem_reports(reports);
  CHECK(check_hanzi_reports(reports, 2) == 6763);
}

TEST_CASE("fonts past 32 KiB, packed and external work together on an ATmega2560") {
  const std::vector<Report> reports = run_avr("several_fonts", "atmega2560");
  check_progmem_reports(reports);
  CHECK(reported(reports.at(2), 4) == page_bytes(source_picture("8x16", "~"), 16, 24, 3));

  // 齄 is F7FE, the chip's last hanzi.
  constexpr int address = ((0xF7 - 0xB0) * 94 + 0xFE - 0xA1 + 846) * 32;
  host::Picture spelled(3, 8);
  for (int bit = 0; bit < 24; ++bit) spelled.set_pixel(bit / 8, bit % 8, (address >> bit & 1) != 0);
  CHECK(reported(reports.at(3), 4) == page_bytes(spelled, 16, 24, 3));
  CHECK(check_hanzi_reports(reports, 4) > 150);
}

TEST_CASE("a screen of packed hanzi takes few instructions and little stack") {
  const std::string text = "欢迎使用智能仪表当前风速每秒三米蓝牙连接已经断开请按任意键继续吧";
  host::Picture screen(128, 64);
  for (int i = 0; i < 32; ++i) {
    screen.paste(i % 8 * 16, i / 8 * 16,
                 source_picture("gb16st", text.substr(3 * static_cast<std::size_t>(i), 3)));
  }
  const Report m0 = run_m0("packed_screen").at(0);
  const Report avr = run_avr("packed_screen", "atmega2560").at(0);
  MESSAGE("Cortex-M0: ", m0.count, " instructions, ", m0.stack_bytes,
          " bytes of stack; ATmega2560: ", avr.count, " cycles, ", avr.stack_bytes, " bytes");
  CHECK(reported(m0) == page_bytes(screen, 128, 64));
  CHECK(reported(avr) == page_bytes(screen, 128, 64));
  CHECK(m0.count <= 350000);
  CHECK(m0.stack_bytes <= 640);
  CHECK(avr.stack_bytes <= 360);
}

TEST_CASE("a ROM font links the table from Unicode only for UTF-8") {
  const Scratch scratch;
  scratch.write("main.cpp", R"(
    #include <monopage/monopage.hpp>
    static bool read(void*, uint32_t, uint8_t* bytes, size_t) { return *(volatile uint8_t*)bytes; }
    monopage::Hzk16Font<monopage::Encoding::ENCODING> font({read, nullptr, 267616});
    int main() { font.open(); return font.height(); })");
  const std::string compile =
      "avr-g++ -std=gnu++11 -mmcu=atmega328p -Os -ffunction-sections -fdata-sections -I'" +
      project_path("include") + "' ";
  scratch.output(compile + "-c '" + project_path("src") + "'/*.cpp");
  const auto flash_bytes = [&](const std::string& encoding) {
    return std::stoi(scratch.output(compile + "-Wl,--gc-sections main.cpp *.o -DENCODING=" +
                                    encoding + " && avr-size a.out | tail -1"));
  };
  constexpr int table_bytes = 2 * 7445;
  CHECK(flash_bytes("gbk") < table_bytes / 2);
  CHECK(flash_bytes("utf8") > table_bytes);
}

}  // namespace monopage::test
