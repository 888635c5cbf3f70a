// Runs hello.c on the simulator. On a board, pass it a bus of your own: see docs/c-api.md.
#include <monopage/sim/c_bus.hpp>

#include "hello.h"
#include "stage.hpp"

int main(int argc, char** argv) {
  return play(argc, argv, "ssd1306-128x64", [](Stage& stage) {
    const monopage_bus bus = monopage::sim::c_bus(stage);
    return static_cast<monopage::Status>(hello(&bus));
  });
}
