#include "ui/workout.hpp"
#include "support/probe.hpp"

namespace mp = monopage;

int main() {
  const auto show = [](const mp::Canvas& canvas) {
    const uint16_t sum = mp::test::sum_of(canvas);
    mp::probe::send(static_cast<uint8_t>(sum));
    mp::probe::send(static_cast<uint8_t>(sum >> 8));
  };
  mp::test::work_out_menu(show);
  mp::test::work_out_widgets(show, mp::test::workout_text());
  mp::probe::report();
  mp::probe::finish();
}
