// Prints every exact figure of docs/performance.md, and fails when one misses its target.
#include <cstdio>
#include <cstdlib>
#include <exception>

#include "bench/sheet.hpp"
#include "support/scratch.hpp"

int main() {
  namespace bench = monopage::bench;
  try {
    bench::Sheet sheet;
    for (const auto part : {bench::listed_speeds, bench::flush_speeds, bench::bus_writes,
                            bench::program_sizes, bench::font_sizes, bench::varied_speeds}) {
      part(sheet);
    }
    const std::string versions = monopage::test::Scratch().output(
        "echo $(avr-gcc -dumpversion) $(arm-none-eabi-gcc -dumpversion)");
    const bool targets_apply = versions == "5.4.0 12.2.1\n";
    if (!targets_apply)
      std::printf("\nThe targets are for avr-gcc 5.4.0 and arm-none-eabi-gcc 12.2.1, not %s",
                  versions.c_str());
    if (sheet.miss_count() == 0) return 0;
    std::printf("\n%d figures missed their targets.\n", sheet.miss_count());
    return targets_apply || std::getenv("CI") != nullptr ? 1 : 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
