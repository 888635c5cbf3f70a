// Compiled alone as C++17, with no include path but the simulator's own.
#include <monopage/sim/sim.hpp>
