// The size of cases/plain_c.c and cases/formats.c, built with no more flags than an IDE gives.
#include <fmt/format.h>

#include <monopage/fonts/gb16_bold.hpp>
#include <monopage/host/error.hpp>

#include "bench/plain_screen.hpp"
#include "bench/sheet.hpp"
#include "support/machine.hpp"
#include "support/scratch.hpp"

namespace monopage::bench {
namespace {

host::Picture expected_of_c(const std::string& definition) {
  const Font& font = fonts::gb16_bold;
  PlainScreen screen;
  screen.fonts[&font] = {"gb16-bold", 16};
  draw_text(screen, {0, 16}, "温度湿度", font);
  if (definition == "MORE") {
    fill_rect(screen, {0, 0, 128, 16});
    draw_text(screen, {48, 0}, "温度", font, Ink::copy_inverse);
    draw_rect(screen, {0, 40, 100, 12});
    draw_line(screen, {0, 63}, {127, 54});
  }
  return screen.picture;
}

/// The program's bus does not tell commands from data. The flush comes last, and is 3 bytes of
/// address and 128 of data for each page.
host::Picture last_frame_of(const std::vector<std::uint8_t>& sent) {
  constexpr std::size_t page_bytes = 3 + 128;
  host::Picture picture(128, 64);
  for (int y = 0; y < 64; ++y) {
    const std::size_t data = sent.size() - static_cast<std::size_t>(8 - y / 8) * page_bytes + 3;
    for (int x = 0; x < 128; ++x) {
      picture.set_pixel(x, y, (sent.at(data + static_cast<std::size_t>(x)) >> (y % 8) & 1) != 0);
    }
  }
  return picture;
}

/// Builds a file of cases/ with `macro` defined, as MACRO.elf. Returns its flash.
std::uint64_t build_as_an_ide(const test::Scratch& scratch, const std::string& file,
                              const std::string& optimisation, const std::string& macro) {
  const std::string gcc = fmt::format(
      "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb {} -ffunction-sections -fdata-sections -I. "
      "-I'{}'",
      optimisation, test::project_path("include"));
  const std::string library = "library" + optimisation + ".o";
  if (!scratch.has(library)) {
    scratch.output(
        fmt::format("{} -c '{}' -o {}", gcc, test::project_path("src/monopage.cpp"), library));
  }
  return std::stoull(scratch.output(fmt::format(
      "{} -D{} '{}' {} --specs=nano.specs --specs=nosys.specs -Wl,--gc-sections -o {}.elf && "
      "arm-none-eabi-size {}.elf | awk 'END {{ print $1 + $2 }}'",
      gcc, macro, test::project_path("tests/bench/cases/" + file), library, macro, macro)));
}

void format_size(Sheet& sheet, const test::Scratch& scratch) {
  const std::uint64_t bytes = build_as_an_ide(scratch, "formats.c", "-Os", "FORMATS") -
                              build_as_an_ide(scratch, "formats.c", "-Os", "PLAIN");
  const std::vector<std::uint8_t> text = test::run_m0(scratch.path("FORMATS.elf")).at(0).bytes;
  if (std::string(text.begin(), text.end()) != " 3.30V 0BEE")
    throw host::Error("formats.c gave the wrong text");
  sheet.table("Flash that formats add to a C program on the Cortex-M0, in bytes",
              {"Calls", "monopage", "Target"});
  sheet.row(
      {"Into a buffer, onto a canvas and onto a console", sheet.against(bytes, 2'400), "2,400"});
}

}  // namespace

void c_program_sizes(Sheet& sheet) {
  sheet.table("Flash of a C program built as an IDE builds it, on the Cortex-M0, in bytes",
              {"Program", "Optimisation", "monopage", "Target", "u8g2"}, 2);
  const test::Scratch scratch;
  scratch.output("monopage font --font gb16-bold --text 温度湿压 --format monopage-c -o ui_font.h");
  for (const Row& cells : read_cases("c_sizes.tsv")) {
    const auto& [definition, optimisation] = std::tie(cells[1], cells[2]);
    const std::uint64_t bytes = build_as_an_ide(scratch, "plain_c.c", optimisation, definition) -
                                build_as_an_ide(scratch, "plain_c.c", optimisation, "EMPTY");
    Sheet::check(fmt::format("plain_c {} {}", definition, optimisation),
                 last_frame_of(test::run_m0(scratch.path(definition + ".elf")).at(0).bytes),
                 expected_of_c(definition));
    sheet.row({cells[0], "`" + optimisation + "`", sheet.against(bytes, std::stoull(cells[3])),
               grouped(std::stoull(cells[3])), grouped(std::stoull(cells[4]))});
  }
  format_size(sheet, scratch);
}

}  // namespace monopage::bench
