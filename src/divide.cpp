#include "divide.hpp"

#include "kernels.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE uint32_t divide_in_halves(uint32_t dividend, unsigned divisor) {
  return dividend < divisor ? dividend << 16 : long_division(dividend, divisor);
}

}  // namespace detail
}  // namespace monopage
