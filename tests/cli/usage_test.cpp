#include <doctest/doctest.h>

#include "support/scratch.hpp"

namespace monopage::test {

TEST_CASE("a missing or unknown command is bad usage") {
  const Scratch scratch;
  CHECK(scratch.run("monopage").status == 2);
  CHECK(scratch.run("monopage paint").status == 2);
  CHECK(scratch.run("monopage --help").status == 0);
}

}  // namespace monopage::test
