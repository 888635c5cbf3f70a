#include <doctest/doctest.h>

#include "support/machine.hpp"

namespace monopage::test {

TEST_CASE("row-order and rotated bitmaps are four times as fast as drawing pixel by pixel") {
  const std::vector<std::string> jobs = {"Bitmap", "XBM", "Adafruit", "Bitmap by 90", "XBM by 90"};
  for (const std::string processor : {"atmega328p", "cortex-m0"}) {
    const std::vector<Report> reports = run_on(processor, "bitmap_speed");
    REQUIRE(reports.size() == 2 * jobs.size());
    for (std::size_t job = 0; job != jobs.size(); ++job) {
      const Report& call = reports[2 * job];
      const Report& pixels = reports[2 * job + 1];
      MESSAGE(processor, ", ", jobs[job], ": ", call.count, ", pixel by pixel ", pixels.count);
      CHECK((call.bytes == pixels.bytes));
      CHECK(4 * call.count < pixels.count);
    }
  }
}

}  // namespace monopage::test
