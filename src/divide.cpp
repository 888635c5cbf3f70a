#include "divide.hpp"

#include <monopage/detail/memory.hpp>

namespace monopage {
namespace detail {

Division divide(uint32_t dividend, unsigned divisor) {
  if (dividend < divisor) return {0, static_cast<uint16_t>(dividend)};
  // The remainder forms in the high half while the quotient's bits come in below.
  Small turns = 16;
  if (dividend >> 8 < divisor) {
    dividend <<= 8;
    turns = 8;
  }
  const uint32_t step = static_cast<uint32_t>(divisor) << 15;
  do {
    dividend = dividend >= step ? (dividend - step) * 2 + 1 : dividend * 2;
  } while (--turns != 0);
  return {static_cast<uint16_t>(dividend), static_cast<uint16_t>(dividend >> 16)};
}

}  // namespace detail
}  // namespace monopage
