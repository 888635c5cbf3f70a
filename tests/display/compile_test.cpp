#include <doctest/doctest.h>

#include <monopage/host/files.hpp>
#include <sstream>

#include "support/scratch.hpp"

namespace monopage::test {

TEST_CASE("asking for what the hardware lacks is a compile error with a plain message") {
  const std::string source = project_path("tests/display/cases/misuse.cpp");
  const Scratch scratch;
  const auto compile = [&](int number) {
    return scratch.run("avr-g++ -mmcu=atmega328p -std=gnu++11 -S -I'" + project_path("include") +
                       "' -DCASE=" + std::to_string(number) + " '" + source + "'");
  };
  REQUIRE(compile(0).err == "");

  std::istringstream lines(host::read_file(source));
  int number = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.find("CASE == ") == std::string::npos) continue;
    const Outcome outcome = compile(++number);
    const std::size_t start = outcome.err.find("error: ");
    INFO(line, "\n", outcome.err);
    REQUIRE(start != std::string::npos);
    const std::string first_error =
        outcome.err.substr(start, outcome.err.find('\n', start) - start);
    CHECK(first_error.find(line.substr(line.find("// ") + 3)) != std::string::npos);
  }
  CHECK(number > 30);
}

}  // namespace monopage::test
