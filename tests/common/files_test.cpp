#include <doctest/doctest.h>

#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>

#include "support/scratch.hpp"

namespace monopage::test {

TEST_CASE("a file that cannot be read is named") {
  const Scratch scratch;
  const std::string name = scratch.path("无.png");
  const std::string message = name + ": cannot read the file: No such file or directory";
  CHECK_THROWS_WITH_AS(host::read_file(name), message.c_str(), host::Error);
  CHECK_THROWS_AS(host::read_file(scratch.path("")), host::Error);
}

TEST_CASE("a file over the limit is refused") {
  const Scratch scratch;
  scratch.output("truncate -s 257M big");
  const std::string message =
      scratch.path("big") + ": the file is larger than the limit of 256 MiB";
  CHECK_THROWS_WITH(scratch.read("big"), message.c_str());
}

TEST_CASE("when one output fails, none is replaced and no draft remains") {
  const Scratch scratch;
  scratch.write("out/a.c", "old");
  CHECK_THROWS_AS(
      host::write_files({{scratch.path("out/a.c"), "new"}, {scratch.path("absent/a.h"), "new"}}),
      host::Error);
  CHECK(scratch.read("out/a.c") == "old");
  CHECK(scratch.output("ls -A out") == "a.c\n");
}

TEST_CASE("writing keeps a link and the permissions of the file behind it") {
  const Scratch scratch;
  scratch.output("echo old >real && chmod 640 real && ln -s real link");
  scratch.write("link", "new");
  CHECK(scratch.read("real") == "new");
  CHECK(scratch.output("stat -c %a real") == "640\n");
}

}  // namespace monopage::test
