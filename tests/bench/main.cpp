// Prints every exact figure of docs/performance.md, and fails when one misses its target or the
// page differs. With --update it writes them into the page.
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <monopage/host/files.hpp>

#include "bench/sheet.hpp"
#include "support/scratch.hpp"

int main(int argc, char** argv) {
  namespace bench = monopage::bench;
  try {
    bench::Sheet sheet;
    for (const auto part :
         {bench::wire_speeds, bench::c_pin_bus_speeds, bench::menu_figures, bench::listed_speeds,
          bench::flush_speeds, bench::bus_writes, bench::program_sizes, bench::c_program_sizes,
          bench::font_sizes, bench::varied_speeds, bench::hidden_text_speeds}) {
      part(sheet);
    }
    std::fputs(sheet.text().c_str(), stdout);
    const bool missed = sheet.miss_count() != 0;
    if (missed) std::printf("\n%d figures missed their targets.\n", sheet.miss_count());

    const std::string versions = monopage::test::Scratch().output(
        "echo $(avr-gcc -dumpversion) $(arm-none-eabi-gcc -dumpversion)");
    if (versions != "5.4.0 12.2.1\n") {
      std::printf("\nThe targets are for avr-gcc 5.4.0 and arm-none-eabi-gcc 12.2.1, not %s",
                  versions.c_str());
      return missed && std::getenv("CI") != nullptr ? 1 : 0;
    }

    const std::string path = monopage::test::project_path("docs/performance.md");
    const std::string page = monopage::host::read_file(path);
    if (argc > 1 && std::string(argv[1]) == "--update") {
      monopage::host::write_file(path, sheet.written_into(page));
    } else if (sheet.written_into(page) != page) {
      std::puts("\ndocs/performance.md has other figures. `./run bench --update` writes these.");
      return 1;
    }
    return missed ? 1 : 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
