#include <doctest/doctest.h>
#include <monopage/host/files.hpp>

#include "fuzz/targets.hpp"
#include "support/scratch.hpp"

namespace monopage::test {

TEST_CASE("every fuzz target passes on its kept inputs, whole and cut short") {
  for (const auto& row : fuzz_targets()) {
    for (const auto& file :
         std::filesystem::directory_iterator(project_path("tests/fuzz/cases/" + row.first))) {
      CAPTURE(file.path());
      const std::string input = host::read_file(host::to_name(file.path()));
      for (std::size_t length = input.size(); length > 0; length = length * 3 / 4) {
        CHECK_NOTHROW(row.second(input.substr(0, length)));
      }
    }
  }
}

}  // namespace monopage::test
