// ImageMagick reads back what the simulator writes.
#include "sim/rig.hpp"
#include "support/scratch.hpp"

namespace monopage::sim::testing {
namespace {

host::Picture diagonal() {
  host::Picture picture(4, 3);
  for (int i = 0; i < 3; ++i) picture.set_pixel(i, i);
  picture.set_pixel(0, 1);
  return picture;
}

/// The brightness, from 0 to 100, of the middle of a dot in a picture of scale 5.
int brightness(const test::Scratch& scratch, const std::string& file, int x, int y) {
  return std::stoi(scratch.output("convert '" + file + "' -format '%[fx:round(100*p{" +
                                  std::to_string(22 + 5 * x) + "," + std::to_string(22 + 5 * y) +
                                  "}.intensity)]' info:"));
}

}  // namespace

TEST_CASE("the terminal gets two rows to a line") {
  CHECK(to_terminal(diagonal()) ==
        "┌────┐\n"
        "│█▄  │\n"
        "│  ▀ │\n"
        "└────┘\n");
}

TEST_CASE("a PNG shows dark dots on yellow-green, and bright ones on blue and OLED") {
  const test::Scratch scratch;
  for (const std::string& name : look_names()) {
    CAPTURE(name);
    scratch.write("glass.png", to_png(diagonal(), find_look(name)));
    CHECK(scratch.output("identify -format '%m %wx%h %k' glass.png") == "PNG 60x55 3");
    const int contrast =
        brightness(scratch, "glass.png", 0, 1) - brightness(scratch, "glass.png", 1, 0);
    CHECK((name == "yellow-green" ? -contrast : contrast) > 40);
  }
  CHECK_THROWS_WITH(find_look("red"),
                    "there is no look 'red'; choose one of yellow-green, blue, oled");
  CHECK_THROWS_AS(to_png(diagonal(), Look::blue, 100'000), host::Error);
  CHECK_THROWS_AS(to_png(diagonal(), Look::blue, -1), host::Error);
}

TEST_CASE("a GIF holds each frame as the PNG would show it, with its time") {
  const test::Scratch scratch;
  const host::Picture blank(4, 3);
  scratch.write("glass.gif", to_gif({{blank, 250}, {diagonal(), 1}}, Look::oled, 3));
  scratch.write("last.png", to_png(diagonal(), Look::oled, 3));
  CHECK(scratch.output("identify -format '%wx%h %T,' glass.gif") == "36x33 25,36x33 2,");
  CHECK(scratch.run("compare -metric AE 'glass.gif[1]' last.png null:").err == "0");
  CHECK(scratch.run("compare -metric AE 'glass.gif[0]' last.png null:").err == "16");
  CHECK(scratch.output("identify -verbose glass.gif").find("Iterations: 0") != std::string::npos);
  CHECK_THROWS_AS(to_gif({}), host::Error);
  CHECK_THROWS_AS(to_gif({{blank, 20}, {host::Picture(3, 3), 20}}), host::Error);
}

}  // namespace monopage::sim::testing
