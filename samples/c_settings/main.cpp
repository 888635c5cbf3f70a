// Plays some keys on settings.c, on the simulator.
#include <monopage/sim/c_bus.hpp>
#include <string_view>

#include "settings.h"
#include "stage.hpp"

int main(int argc, char** argv) {
  return play(argc, argv, "st7565r-128x64", [](Stage& stage) {
    const monopage_bus bus = monopage::sim::c_bus(stage);
    monopage_status status = settings_begin(&bus);
    int16_t tenths = 1764;
    uint32_t now_ms = 0;
    for (const char letter : std::string_view(".dssuusdsddds.dsdsdsdsdsbd...sdb")) {
      ++tenths;
      for (int frame = 0; frame != 12 && status == MONOPAGE_OK; ++frame, now_ms += 40) {
        status = settings_run(static_cast<monopage_key>(key_of(frame == 0 ? letter : '.')), tenths,
                              now_ms);
        stage.pause(40);
      }
    }
    return static_cast<monopage::Status>(status);
  });
}
