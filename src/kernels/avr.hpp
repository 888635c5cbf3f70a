// The kernels for AVRs with a multiplier. portable.hpp says what each one does.
//
// An AVR shifts one bit a cycle but multiplies in two, so a shift is kept as a power of two. Y may
// be the frame pointer, so the loops that need a third pointer save it themselves, and keep
// their operands out of it with the constraints "a" and "l".
#pragma once

#include <monopage/detail/memory.hpp>

#include "../combine.hpp"
#include "line_walk.hpp"

// clang-format off

// Does STEP %[count] times, up to 1,023, four to a turn of the loop.
#define MONOPAGE_UNROLLED(STEP)                                               \
  "lsr %B[count]\n ror %A[count]\n brcc 1f\n" STEP                            \
  "1: lsr %B[count]\n ror %A[count]\n brcc 2f\n .rept 2\n" STEP ".endr\n"     \
  "2: tst %A[count]\n breq 4f\n"                                              \
  "3: .rept 4\n" STEP ".endr\n dec %A[count]\n brne 3b\n 4:\n"

#define MONOPAGE_LOAD_SOURCE \
  ".if %[in_ram]\n ld %[bits], Z+\n .else\n" MONOPAGE_LPM " %[bits], Z+\n .endif\n"

// Loads the next source byte as the bits to ink.
#define MONOPAGE_LOAD_ROWS \
  MONOPAGE_LOAD_SOURCE ".if %[inverse]\n com %[bits]\n .endif\n and %[bits], %[rows]\n"

// Inks the bits ON into the byte at POINTER, by way of the register BYTE, and steps on.
#define MONOPAGE_INK(POINTER, BYTE, ON, KEPT)                 \
  "ld " BYTE ", " POINTER "\n"                                \
  ".if %[opaque]\n and " BYTE ", " KEPT "\n .endif\n"         \
  ".if %[sets]\n or " BYTE ", " ON "\n .endif\n"              \
  ".if %[flips]\n eor " BYTE ", " ON "\n .endif\n"            \
  "st " POINTER "+, " BYTE "\n"

#define MONOPAGE_INK_OPERANDS                                                        \
  [in_ram] "n"(memory == Memory::ram), [opaque] "n"(is_opaque(ink)),                 \
      [inverse] "n"(ink == Ink::copy_inverse), [sets] "n"(ink != Ink::invert),       \
      [flips] "n"(ink == Ink::clear || ink == Ink::invert)

namespace monopage {
namespace detail {

MONOPAGE_INLINE Small row_bit(Small y) {
  uint8_t bit;
  __asm__("ldi %0, 1\n sbrc %1, 1\n ldi %0, 4\n sbrc %1, 0\n lsl %0\n sbrc %1, 2\n swap %0"
          : "=&d"(bit)
          : "r"(y));
  return bit;
}

MONOPAGE_INLINE uint8_t shift_by(Small y) {
  return MONOPAGE_IS_CONSTANT(y) ? static_cast<uint8_t>(1 << (y % 8)) : row_bit(y);
}

MONOPAGE_INLINE unsigned shift_down(Small byte, Small shift) {
  return static_cast<unsigned>(byte) * shift;
}

MONOPAGE_INLINE uint32_t append_bits(uint16_t head, Small bits) {
  uint32_t code;  // A byte to the left, then two bits back.
  __asm__("mov %C0, %B1\n mov %B0, %A1\n clr %A0\n clr %D0\n"
          ".rept 2\n lsr %C0\n ror %B0\n ror %A0\n .endr\n or %A0, %2"
          : "=&r"(code)
          : "r"(head), "r"(bits));
  return code;
}

MONOPAGE_INLINE void store_bytes(uint8_t* target, unsigned count, Small value) {
  __asm__ volatile(
      "sbrc %A[count], 0\n st %a[target]+, %[value]\n"
      "sbrs %A[count], 1\n rjmp 1f\n .rept 2\n st %a[target]+, %[value]\n .endr\n"
      "1: sbrc %A[count], 2\n rjmp 3f\n rjmp 4f\n"
      "2: .rept 4\n st %a[target]+, %[value]\n .endr\n"
      "3: .rept 4\n st %a[target]+, %[value]\n .endr\n"
      "4: sbiw %[count], 8\n brcc 2b"
      : [target] "+e"(target), [count] "+w"(count)
      : [value] "r"(value)
      : "memory");
}

MONOPAGE_INLINE void ink_bytes(uint8_t* target, unsigned count, Small force, Small flip) {
  __asm__ volatile(
      MONOPAGE_UNROLLED("ld r0, %a[target]\n or r0, %[force]\n eor r0, %[flip]\n"
                        "st %a[target]+, r0\n")
      : [target] "+&e"(target), [count] "+&r"(count)
      : [force] "r"(force), [flip] "r"(flip)
      : "memory");
}

template <Memory memory>
MONOPAGE_INLINE void copy_bytes(uint8_t* target, Address source, unsigned count) {
  auto low = static_cast<uint16_t>(source);
  uint8_t bits;
  if (memory == Memory::flash) select_flash_bank(source);
  __asm__ volatile(MONOPAGE_UNROLLED(MONOPAGE_LOAD_SOURCE "st X+, %[bits]\n")
                   : "+x"(target), "+z"(low), [count] "+r"(count), [bits] "=&r"(bits)
                   : [in_ram] "n"(memory == Memory::ram)
                   : "memory");
}

MONOPAGE_INLINE void merge_rows(uint8_t* target, const uint8_t* upper, const uint8_t* lower,
                                unsigned count, Small rows) {
  const uint8_t shift = row_bit(to_small(-rows));
  uint8_t byte;
  __asm__ volatile(
      "push r28\n push r29\n movw r0, %[target]\n movw r28, r0\n"
      "sbrs %A[count], 0\n rjmp 1f\n inc %A[count]\n rjmp 2f\n"
      "1: ld r0, X+\n mul r0, %[shift]\n mov %[byte], r1\n"
      "ld r0, Z+\n mul r0, %[shift]\n or %[byte], r0\n st Y+, %[byte]\n"
      "2: ld r0, X+\n mul r0, %[shift]\n mov %[byte], r1\n"
      "ld r0, Z+\n mul r0, %[shift]\n or %[byte], r0\n st Y+, %[byte]\n"
      "subi %A[count], 2\n brne 1b\n"
      "clr r1\n pop r29\n pop r28"
      : "+&x"(upper), "+&z"(lower), [count] "+&a"(count), [byte] "=&a"(byte)
      : [target] "r"(target), [shift] "a"(shift)
      : "memory");
}

template <Ink ink, Memory memory>
MONOPAGE_INLINE void paint_page(uint8_t* target, Address source, unsigned count, Small rows) {
  auto low = static_cast<uint16_t>(source);
  auto left = static_cast<uint8_t>(count);
  uint8_t bits;
  if (memory == Memory::flash) select_flash_bank(source);
  __asm__ volatile(
      ".if %[opaque]\n mov r1, %[rows]\n com r1\n .endif\n"
      "1:" MONOPAGE_LOAD_ROWS
      MONOPAGE_INK("X", "r0", "%[bits]", "r1")
      "dec %[left]\n brne 1b\n"
      ".if %[opaque]\n clr r1\n .endif"
      : "+&x"(target), "+&z"(low), [left] "+&r"(left), [bits] "=&r"(bits)
      : [rows] "r"(rows), MONOPAGE_INK_OPERANDS
      : "memory");
}

template <Ink ink, Memory memory>
MONOPAGE_INLINE void paint_across(uint8_t* upper, uint8_t* lower, Address source, unsigned count,
                                  Small rows, Small shift) {
  auto low = static_cast<uint16_t>(source);
  auto left = static_cast<uint8_t>(count);
  const unsigned kept = is_opaque(ink) ? ~shift_down(rows, shift) : 0;
  uint8_t bits;
  if (memory == Memory::flash) select_flash_bank(source);
  __asm__ volatile(
      "push r28\n push r29\n movw r28, %[lower]\n"
      "1:" MONOPAGE_LOAD_ROWS "mul %[bits], %[shift]\n"
      MONOPAGE_INK("X", "%[bits]", "r0", "%A[kept]")
      MONOPAGE_INK("Y", "%[bits]", "r1", "%B[kept]")
      "dec %[left]\n brne 1b\n"
      "clr r1\n pop r29\n pop r28"
      : "+&x"(upper), "+&z"(low), [left] "+&a"(left), [bits] "=&a"(bits)
      : [lower] "r"(lower), [rows] "a"(rows), [shift] "a"(shift), [kept] "li"(kept), MONOPAGE_INK_OPERANDS
      : "memory");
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
