// The twin of portable/lines.hpp.
#pragma once

#include <stddef.h>

#include "../walks.hpp"

// clang-format off
namespace monopage {
namespace detail {

MONOPAGE_INLINE void cross_rows(EdgeWalk& edge, Crossings& crossings, Small rows) {
  Small bit = rows & to_small(-rows);
  unsigned here;
  __asm__ volatile(
      "1: mov r26, %A[column]\n cp %[columns], r26\n cpc r1, %B[column]\n cpc r1, %C[column]\n brsh 2f\n"
      "clr r26\n sbrs %C[column], 7\n mov r26, %[columns]\n"
      "2: cp r26, %[first]\n brsh 3f\n mov %[first], r26\n"
      "3: cp %[last], r26\n brsh 4f\n mov %[last], r26\n"
      "4: clr r27\n add r26, %A[crossed]\n adc r27, %B[crossed]\n ld r0, X\n eor r0, %[bit]\n st X, r0\n"
      // Adding the rise after a borrow always carries, which adds the extra column.
      "ldd r0, Z+%[remainder]\n sub %A[slack], r0\n ldd r0, Z+%[remainder]+1\n sbc %B[slack], r0\n"
      "brcc 5f\n ldd r0, Z+%[rise]\n add %A[slack], r0\n ldd r0, Z+%[rise]+1\n adc %B[slack], r0\n"
      "5: ldd r0, Z+%[whole]\n adc %A[column], r0\n ldd r0, Z+%[whole]+1\n adc %B[column], r0\n"
      "ldd r0, Z+%[whole]+2\n adc %C[column], r0\n"
      "lsl %[bit]\n and %[bit], %[rows]\n brne 1b"
      : "=&x"(here), [column] "+&r"(edge.column), [slack] "+&r"(edge.slack), [bit] "+&r"(bit),
        [first] "+&r"(crossings.first), [last] "+&r"(crossings.last)
      : "z"(&edge), [rows] "r"(rows), [columns] "r"(crossings.columns), [crossed] "r"(crossings.rows),
        [whole] "n"(offsetof(EdgeWalk, whole)), [remainder] "n"(offsetof(EdgeWalk, remainder)),
        [rise] "n"(offsetof(EdgeWalk, rise))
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

MONOPAGE_INLINE uint32_t long_division(unsigned a, unsigned b, unsigned c, unsigned divisor) {
  // Z and X are the dividend, and then the remainder and the quotient.
  uint32_t halves;
  __asm__(
      "mul %A[a], %A[b]\n movw r26, r0\n mul %B[a], %B[b]\n movw r30, r0\n"
      "add r26, %A[c]\n adc r27, %B[c]\n clr %A[c]\n adc r30, %A[c]\n adc r31, %A[c]\n"
      "mul %A[a], %B[b]\n add r27, r0\n adc r30, r1\n adc r31, %A[c]\n"
      "mul %B[a], %A[b]\n add r27, r0\n adc r30, r1\n adc r31, %A[c]\n clr r1\n"
      // A quotient below 256 needs only the last eight turns.
      "ldi %A[c], 16\n cp r27, %A[divisor]\n cpc r30, %B[divisor]\n cpc r31, r1\n brsh 1f\n"
      "ldi %A[c], 8\n mov r31, r30\n mov r30, r27\n mov r27, r26\n clr r26\n"
      "1: lsl r26\n rol r27\n rol r30\n rol r31\n brcs 2f\n"
      "cp r30, %A[divisor]\n cpc r31, %B[divisor]\n brlo 3f\n"
      "2: sub r30, %A[divisor]\n sbc r31, %B[divisor]\n inc r26\n"
      "3: dec %A[c]\n brne 1b\n movw %A[halves], r26\n movw %C[halves], r30"
      : [halves] "=r"(halves), [c] "+&d"(c)
      : [a] "r"(a), [b] "r"(b), [divisor] "r"(divisor)
      : "r26", "r27", "r30", "r31");
  return halves;
}

template <bool steep>
MONOPAGE_INLINE void walk_line(LineWalk& walk, Small force, Small flip) {
  force &= walk.bit;
  flip &= walk.bit;
  __asm__ volatile(
      "rjmp 2f\n"
      "1: lsl %[force]\n .if %[flips]\n lsl %[flip]\n .endif\n"
      "2: ld r0, %a[byte]\n or r0, %[force]\n .if %[flips]\n eor r0, %[flip]\n .endif\n st %a[byte], r0\n"
      "subi %[later], 1\n brcs 4f\n"
      ".if !%[steep]\n add %A[byte], %A[direction]\n adc %B[byte], %B[direction]\n .endif\n"
      "sub %A[slack], %A[minor]\n sbc %B[slack], %B[minor]\n"
      ".if %[steep]\n brcc 3f\n add %A[byte], %A[direction]\n adc %B[byte], %B[direction]\n"
      ".else\n brcc 2b\n .endif\n"
      "add %A[slack], %A[major]\n adc %B[slack], %B[major]\n"
      "3: lsl %[bit]\n brne 1b\n"
      "cp %A[stride], r1\n cpc %B[stride], r1\n breq 4f\n"
      "add %A[byte], %A[stride]\n adc %B[byte], %B[stride]\n"
      "lsl %[force]\n rol %[force]\n .if %[flips]\n lsl %[flip]\n rol %[flip]\n .endif\n"
      "inc %[bit]\n rjmp 2b\n 4:"
      : [byte] "+&e"(walk.byte), [bit] "+&r"(walk.bit), [later] "+&d"(walk.later_pixels),
        [slack] "+&r"(walk.slack), [force] "+&r"(force), [flip] "+&r"(flip)
      : [direction] "r"(walk.direction), [major] "r"(walk.major), [minor] "r"(walk.minor),
        [stride] "r"(walk.stride), [steep] "n"(steep), [flips] "n"(!MONOPAGE_IS_CONSTANT(flip) || flip != 0)
      : "memory");
}

}  // namespace detail
}  // namespace monopage
// clang-format on
