// The twin of portable/lines.hpp.
#pragma once

#include <stddef.h>

#include "../walks.hpp"

// clang-format off
namespace monopage {
namespace detail {

MONOPAGE_INLINE void ink_pair(uint8_t* left, Small apart, Small force, Small flip) {
  uint8_t* right;
  __asm__ volatile(
      "movw %[right], %[left]\n add %A[right], %[apart]\n adc %B[right], r1\n"
      "ld r0, %a[left]\n ld r1, %a[right]\n"
      "or r0, %[force]\n or r1, %[force]\n eor r0, %[flip]\n eor r1, %[flip]\n"
      "st %a[left], r0\n st %a[right], r1\n clr r1"
      : [right] "=&e"(right)
      : [left] "e"(left), [apart] "r"(apart), [force] "r"(force), [flip] "r"(flip)
      : "memory");
}

MONOPAGE_INLINE void cross_rows(EdgeWalk& edge, Crossings& crossings, Small rows) {
  Small bit = rows & to_small(-rows);
  unsigned here;
  __asm__ volatile(
      "1: movw r26, %[column]\n subi %A[to_apex], 1\n sbci %B[to_apex], 0\n brcc 2f\n"
      "ldd r26, Z+%[apex]\n ldd r27, Z+%[apex]+1\n rjmp 4f\n"
      // Adding the rise after a borrow always carries, which adds the extra column.
      "2: ldd r0, Z+%[remainder]\n sub %A[slack], r0\n ldd r0, Z+%[remainder]+1\n sbc %B[slack], r0\n"
      "brcc 3f\n ldd r0, Z+%[rise]\n add %A[slack], r0\n ldd r0, Z+%[rise]+1\n adc %B[slack], r0\n"
      "3: ldd r0, Z+%[whole]\n adc %A[column], r0\n ldd r0, Z+%[whole]+1\n adc %B[column], r0\n"
      "4: cp %[columns], r26\n cpc r1, r27\n brsh 5f\n"
      "ldd r0, Z+%[origin]\n ldd r1, Z+%[origin]+1\n add r26, r0\n adc r27, r1\n cp r26, r0\n cpc r27, r1\n"
      "mov r26, %[columns]\n brge 41f\n ldi r26, 0\n 41: ldi r27, 0\n clr r1\n"
      "5: cp r26, %[first]\n brsh 6f\n mov %[first], r26\n"
      "6: cp %[last], r26\n brsh 7f\n mov %[last], r26\n"
      "7: add r26, %A[crossed]\n adc r27, %B[crossed]\n ld r0, X\n eor r0, %[bit]\n st X, r0\n"
      "lsl %[bit]\n and %[bit], %[rows]\n brne 1b"
      : "=&x"(here), [column] "+&r"(edge.column), [slack] "+&r"(edge.slack), [bit] "+&r"(bit),
        [to_apex] "+&d"(edge.rows_to_apex), [first] "+&r"(crossings.first), [last] "+&r"(crossings.last)
      : "z"(&edge), [rows] "r"(rows), [columns] "r"(crossings.columns), [crossed] "r"(crossings.rows),
        [apex] "n"(offsetof(EdgeWalk, apex)), [whole] "n"(offsetof(EdgeWalk, whole)),
        [remainder] "n"(offsetof(EdgeWalk, remainder)), [rise] "n"(offsetof(EdgeWalk, rise)),
        [origin] "n"(offsetof(EdgeWalk, origin))
      : "memory");
}

MONOPAGE_INLINE void ink_between(uint8_t* target, uint8_t* crossed, Small count, Small force, Small flip) {
  uint8_t rows = 0;
  __asm__ volatile(
      "sbrc %[flip], 0\n rjmp 2f\n"
      "1: ld r0, Z\n st Z+, r1\n eor %[rows], r0\n ld r0, X\n or r0, %[rows]\n st X+, r0\n"
      "dec %[count]\n brne 1b\n rjmp 3f\n"
      "2: ld r0, Z\n st Z+, r1\n eor %[rows], r0\n ld r0, X\n"
      "sbrc %[force], 0\n or r0, %[rows]\n eor r0, %[rows]\n st X+, r0\n"
      "dec %[count]\n brne 2b\n 3:"
      : "+&x"(target), "+&z"(crossed), [count] "+&r"(count), [rows] "+&r"(rows)
      : [force] "r"(force), [flip] "r"(flip)
      : "memory");
}

MONOPAGE_INLINE uint32_t long_division(uint32_t dividend, unsigned divisor) {
  uint8_t turns;
  __asm__(
      // A quotient below 256 needs only the last eight turns.
      "ldi %[turns], 16\n cp %B0, %A[divisor]\n cpc %C0, %B[divisor]\n cpc %D0, r1\n brsh 1f\n"
      "ldi %[turns], 8\n mov %D0, %C0\n mov %C0, %B0\n mov %B0, %A0\n clr %A0\n"
      "1: lsl %A0\n rol %B0\n rol %C0\n rol %D0\n brcs 2f\n"
      "cp %C0, %A[divisor]\n cpc %D0, %B[divisor]\n brlo 3f\n"
      "2: sub %C0, %A[divisor]\n sbc %D0, %B[divisor]\n inc %A0\n"
      "3: dec %[turns]\n brne 1b"
      : "+&r"(dividend), [turns] "=&d"(turns)
      : [divisor] "r"(divisor));
  return dividend;
}

template <bool steep>
MONOPAGE_INLINE void walk_page(LineWalk& walk, Small force, Small flip) {
  force &= walk.bit;
  flip &= walk.bit;
  __asm__ volatile(
      "rjmp 2f\n"
      "1: lsl %[force]\n lsl %[flip]\n"
      "2: ld r0, %a[byte]\n or r0, %[force]\n eor r0, %[flip]\n st %a[byte], r0\n"
      "subi %[later], 1\n brcs 4f\n"
      ".if !%[steep]\n add %A[byte], %A[direction]\n adc %B[byte], %B[direction]\n .endif\n"
      "sub %A[slack], %A[minor]\n sbc %B[slack], %B[minor]\n"
      ".if %[steep]\n brcc 3f\n add %A[byte], %A[direction]\n adc %B[byte], %B[direction]\n"
      ".else\n brcc 2b\n .endif\n"
      "add %A[slack], %A[major]\n adc %B[slack], %B[major]\n"
      "3: lsl %[bit]\n brne 1b\n 4:"
      : [byte] "+&e"(walk.byte), [bit] "+&r"(walk.bit), [later] "+&d"(walk.later_pixels),
        [slack] "+&r"(walk.slack), [force] "+&r"(force), [flip] "+&r"(flip)
      : [direction] "r"(walk.direction), [major] "r"(walk.major), [minor] "r"(walk.minor),
        [steep] "n"(steep)
      : "memory");
}

}  // namespace detail
}  // namespace monopage
// clang-format on
