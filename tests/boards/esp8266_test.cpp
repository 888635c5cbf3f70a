#include <doctest/doctest.h>

#include <monopage/host/error.hpp>
#include <set>
#include <sstream>
#include <utility>

#include "boards/flash_reads.hpp"
#include "support/machine.hpp"
#include "support/scratch.hpp"

namespace monopage::test {
namespace {

struct HostOutput {
  std::vector<std::vector<std::uint8_t>> results;
  std::vector<std::uint8_t> next;

  void add(const std::uint8_t* bytes, std::size_t count) {
    next.insert(next.end(), bytes, bytes + count);
  }
  void end() { results.push_back(std::exchange(next, {})); }
};

/// Fails unless the program has each of the tables, and all symbols with such names are in flash.
void check_in_flash(const std::string& program, const std::vector<std::string>& tables) {
  const std::string symbols =
      Scratch().output("xtensa-lx106-elf-nm -C '" + program_path(program, "esp8266") + "'");
  for (const std::string& table : tables) {
    INFO(table, " in ", program);
    CHECK(symbols.find(table) != std::string::npos);
    std::istringstream lines(symbols);
    for (std::string line; std::getline(lines, line);) {
      if (line.find(table) != std::string::npos) CHECK_MESSAGE(line.starts_with("402"), line);
    }
  }
}

}  // namespace

TEST_CASE("an ESP8266 reads every kind of data in flash, and draws what the host draws") {
  HostOutput expected;
  FlashReads(expected).run();
  CHECK(std::set(expected.results.begin(), expected.results.end()).size() == 12);

  const std::vector<Report> reports = run_esp8266("flash_reads");
  REQUIRE(reports.size() == expected.results.size());
  for (std::size_t index = 0; index != reports.size(); ++index) {
    CAPTURE(index);
    CHECK((reports[index].bytes == expected.results[index]));
  }
}

TEST_CASE("on an ESP8266 fonts, bitmaps, scripts and text stay in flash, from C++ and from C") {
  check_in_flash("flash_reads",
                 {"table_gb16_", "table_gb16_gbk_packed", "table_ascii6x8", "table_gb2312_codes",
                  "table_gb12_", "table_digits32", "table_stored_font", "table_stored_logo",
                  "table_stored_animation", "ScriptBytes", "::flash_text", "::flash_words",
                  "::flash_arrow", "::text", "::sines", "::punctuation", "::rom_box"});
  check_in_flash("c-hello", {"table_ui_font", "ScriptBytes"});
  check_in_flash("c-tables", {"table_ascii8x16", "table_wide_font", "table_logo", "table_fan"});
}

TEST_CASE("on an ESP8266 a font that is included but not used is left out") {
  const std::string symbols =
      Scratch().output("xtensa-lx106-elf-nm '" + program_path("plain_word", "esp8266") + "'");
  CHECK(symbols.find("numbers") != std::string::npos);
  CHECK(symbols.find("gb16") == std::string::npos);
}

TEST_CASE("the simulated ESP8266 crashes at any read of flash but an aligned word") {
  CHECK(run_esp8266("plain_word").at(0).bytes == std::vector<std::uint8_t>{3});
  for (const char* program : {"plain_byte", "plain_half"}) {
    CHECK_THROWS_WITH_AS(run_esp8266(program), doctest::Contains("less than a word from flash"),
                         host::Error);
  }
  CHECK_THROWS_WITH_AS(run_esp8266("plain_unaligned"), doctest::Contains("unaligned load"),
                       host::Error);
}

}  // namespace monopage::test
