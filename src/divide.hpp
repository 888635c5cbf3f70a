#pragma once

#include <stdint.h>

namespace monopage {
namespace detail {

struct Division {
  uint16_t quotient;
  uint16_t remainder;
};

/// For a quotient that fits 16 bits. It is smaller than the compiler's routine on processors with
/// no divider, and takes half the turns.
Division divide(uint32_t dividend, unsigned divisor);

/// The whole product of two numbers up to 65,535.
inline uint32_t product(unsigned a, unsigned b) {
  return static_cast<uint32_t>(a) * b;
}

}  // namespace detail
}  // namespace monopage
