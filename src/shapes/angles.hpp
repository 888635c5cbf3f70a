// The angles of arcs and sectors.
#pragma once

#include "../kernels/numbers.hpp"

namespace monopage {
namespace detail {

/// The sine of each whole degree of a quarter turn, times 32,767. It is in flash.
extern const uint16_t sines[91];

/// A range of angles that runs clockwise.
struct Angles {
  unsigned start;  ///< 0 to 359
  unsigned sweep;  ///< 0 to 360
};

MONOPAGE_INLINE Angles clockwise_angles(int start_degrees, int sweep_degrees) {
  const int sweep = greater(lesser(sweep_degrees, 360), -360);
  return {static_cast<unsigned>(start_degrees % 360 + lesser(sweep, 0) + 720) % 360,
          static_cast<unsigned>(greater(sweep, -sweep))};
}

}  // namespace detail
}  // namespace monopage
