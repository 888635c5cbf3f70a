#include <doctest/doctest.h>

#include <monopage/host/picture.hpp>

namespace monopage::test {

TEST_CASE("pictures stand side by side with their tops level") {
  host::Picture left(2, 1);
  host::Picture right(1, 2);
  left.set_pixel(0, 0);
  right.set_pixel(0, 1);
  CHECK(to_text(host::side_by_side({left, right})) ==
        "#..\n"
        "..#\n");
}

TEST_CASE("a PBM row starts in the top bit and is padded to whole bytes") {
  host::Picture picture(9, 1);
  picture.set_pixel(1, 0);
  picture.set_pixel(8, 0);
  CHECK(to_pbm(picture) == "P4\n9 1\n\x40\x80");
}

}  // namespace monopage::test
