#pragma once

#include <monopage/detail/memory.hpp>

namespace monopage {
namespace detail {

struct Division {
  unsigned quotient;
  unsigned remainder;
};

/// The one copy of `long_division`. It is smaller and faster than the compiler's routine on
/// processors with no divider.
uint32_t divide_in_halves(uint32_t dividend, unsigned divisor);

/// For a divisor and a quotient up to 65,535.
MONOPAGE_INLINE Division divide(uint32_t dividend, unsigned divisor) {
  const uint32_t halves = divide_in_halves(dividend, divisor);
  return {static_cast<uint16_t>(halves), static_cast<uint16_t>(halves >> 16)};
}

/// The whole product of two numbers up to 65,535.
MONOPAGE_INLINE uint32_t product(unsigned a, unsigned b) {
  return static_cast<uint32_t>(a) * b;
}

}  // namespace detail
}  // namespace monopage
