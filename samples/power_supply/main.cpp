// Runs supply.c on the simulator, with a load that grows until the current is limited.
#include <algorithm>
#include <monopage/sim/c_bus.hpp>

#include "stage.hpp"
#include "supply.h"

int main(int argc, char** argv) {
  return play(argc, argv, "ssd1306-128x64", [](Stage& stage) {
    const monopage_bus bus = monopage::sim::c_bus(stage);
    monopage_status status = supply_begin(&bus);
    unsigned seconds = 56;
    for (const float ohms : {47.0F, 22.0F, 15.0F, 8.2F, 5.6F, 4.7F, 3.3F}) {
      const float amperes = std::min(12 / ohms, 2.0F);
      if (status == MONOPAGE_OK) status = supply_show(amperes * ohms, amperes, ++seconds);
      stage.pause(1000);
    }
    return static_cast<monopage::Status>(status);
  });
}
