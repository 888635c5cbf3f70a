#include <doctest/doctest.h>

#include "support/scratch.hpp"

namespace monopage::test {

TEST_CASE("a missing or unknown command is bad usage") {
  const Scratch scratch;
  CHECK(scratch.run("monopage").status == 2);
  CHECK(scratch.run("monopage paint").status == 2);
  CHECK(scratch.run("monopage --help").status == 0);
}

TEST_CASE("no command replaces its own input") {
  const Scratch scratch;
  scratch.output(
      "monopage text 光 -o a.pbm && monopage text 光 -o a.c && monopage font --text 光 -o a.hzk");
  scratch.write("a.trace", "1 C 3f\n");
  scratch.write("src/main.c", "char* s = \"光\";\n");
  const std::string before = scratch.output("cksum a.* src/*");
  for (const std::string command :
       {"image a.pbm -o ./a.pbm", "image a.pbm -o b.c --preview-png a.pbm", "decode a.c -o a.c",
        "replay a.trace --panel hs12864-1 --format pbm -o a.trace", "font --scan src -o src/main.c",
        "font --text 光 --font a.hzk -o a.hzk"}) {
    CAPTURE(command);
    const Outcome outcome = scratch.run("monopage " + command);
    CHECK(outcome.status == 1);
    CHECK(outcome.err.find("this is an input") != std::string::npos);
  }
  CHECK(scratch.output("cksum a.* src/*") == before);
  scratch.output(
      "touch src/font.hpp && for i in 1 2; do monopage font --scan src -o src/font.hpp; done");
}

}  // namespace monopage::test
