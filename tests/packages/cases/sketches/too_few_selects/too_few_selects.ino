#include <monopage.h>

struct Wiring {
  using Data = monopage::arduino::PinList<2, 3, 4, 5, 6, 7, 8, 9>;
  using Selects = monopage::arduino::PinList<A0, A1>;
  using Enables = monopage::arduino::PinList<12>;
  static constexpr int a0 = 10, rw = 11, reset = A2;
};

monopage::arduino::Bus6800<monopage::panel::ks0108_192x64, Wiring> bus;

void setup() {}
void loop() {}
