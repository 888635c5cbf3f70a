// The innermost loops. All code that is specific to a processor lies behind these few functions.
//
// kernels/portable.hpp defines and documents them. kernels/avr.hpp is its twin in assembler, and
// tests/firmware checks that both draw the same pictures.
#pragma once

#if defined(__AVR_HAVE_MUL__) && defined(__AVR_HAVE_LPMX__)
#include "kernels/avr.hpp"
#else
#include "kernels/portable.hpp"
#endif

namespace monopage {
namespace detail {

/// The bits of a page byte from row `y` down.
MONOPAGE_INLINE uint8_t rows_from(Small y) {
  return static_cast<uint8_t>(-row_bit(y));
}

/// The bits of a page byte from its top to row `y`.
MONOPAGE_INLINE uint8_t rows_to(Small y) {
  return static_cast<uint8_t>(row_bit(y) * 2 - 1);
}

/// The bits of `page` that lie from row `top` to row `bottom`. At least one must.
inline Small rows_of_page(Small page, Small top, Small bottom) {
  return to_small((page == top / 8 ? rows_from(top) : 0xFF) &
                  (page == bottom / 8 ? rows_to(bottom) : 0xFF));
}

}  // namespace detail
}  // namespace monopage
