#include <doctest/doctest.h>

#include <set>

#include "support/machine.hpp"
#include "ui/workout.hpp"

namespace monopage::test {

TEST_CASE("each processor draws menus and widgets as the host does") {
  std::vector<int> expected;
  const auto show = [&](const Canvas& canvas) { expected.push_back(sum_of(canvas)); };
  work_out_menu(show);
  work_out_widgets(show, workout_text());
  CHECK(std::set(expected.begin(), expected.end()).size() > expected.size() / 2);
  for (const std::string processor : {"atmega2560", "cortex-m0", "esp8266"}) {
    const std::vector<std::uint8_t> bytes = run_on(processor, "ui_workout").at(0).bytes;
    for (std::size_t step = 0; step != expected.size(); ++step) {
      INFO(processor, ", step ", step);
      REQUIRE(bytes.at(2 * step) + 256 * bytes.at(2 * step + 1) == expected[step]);
    }
  }
}

}  // namespace monopage::test
