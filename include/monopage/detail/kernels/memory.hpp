// Reading constant data from flash. On AVR, flash has a separate address space. On the ESP8266, it
// can be read only by aligned 32-bit loads.
#pragma once

#include <stdint.h>

#include "../tables.h"

namespace monopage {
namespace detail {

/// A number from 0 to 255, in the integer type that is fastest on the processor.
using Small = uint_fast8_t;

template <typename Number>
MONOPAGE_INLINE Small to_small(Number number) {
  return static_cast<Small>(number);
}

/// An address in flash or in RAM. It is wider than a pointer on AVRs with more than 64 KiB of
/// flash.
using Address = monopage_flash_address;

enum class Memory : uint8_t { flash, ram };

MONOPAGE_INLINE Address address_of(const void* pointer) {
  return reinterpret_cast<uintptr_t>(pointer);
}

template <typename T>
MONOPAGE_INLINE T* pointer_to(Address address) {
  return reinterpret_cast<T*>(static_cast<uintptr_t>(address));  // NOLINT(*-no-int-to-ptr)
}

/// Returns `object`. Use it in a function that accesses several fields. On AVR it makes the
/// compiler address them as offsets from Y or Z, which takes half as much code as absolute
/// addresses, and a third as much as using X.
template <typename T>
MONOPAGE_INLINE T& by_offset(T& object) {
  T* pointer = &object;
#if defined(__AVR__) && !defined(__clang_analyzer__)
  __asm__("" : "+b"(pointer));
#endif
  return *pointer;
}

/// Returns `value`, but hides from avr-g++ how it was computed. The compiler then keeps the value
/// itself in a register, instead of keeping all the numbers that it was computed from.
template <typename T>
MONOPAGE_INLINE T kept(T value) {
#if defined(__AVR__)
  __asm__("" : "+r"(value));
#endif
  return value;
}

/// Returns `object`. Use it in a loop that passes a member of `object` to a function. On AVR the
/// member's address is then computed at each call. Otherwise the compiler computes it before the
/// loop, and needs two more registers to hold it.
template <typename T>
MONOPAGE_INLINE T& afresh(T& object) {
  T* pointer = &object;
#if defined(__AVR__) && !defined(__clang_analyzer__)
  __asm__ volatile("" : "+r"(pointer));
#endif
  return *pointer;
}

/// Put this after a conditional call at the end of a function. avr-g++ would otherwise jump to the
/// callee, and restore the saved registers in two places.
MONOPAGE_INLINE void no_tail_call() {
#if defined(__AVR__)
  __asm__ volatile("");
#endif
}

#if defined(__AVR__)

constexpr bool flash_is_separate = true;
constexpr bool flash_is_in_words = false;

/// Reads a byte of PROGMEM data, which is always in the first 64 KiB.
MONOPAGE_INLINE uint8_t read_near_flash(const void* pointer) {
  uint8_t byte;
  __asm__("lpm %[byte], Z" : [byte] "=r"(byte) : "z"(pointer));
  return byte;
}

/// Does the same, and advances `pointer` by one.
MONOPAGE_INLINE uint8_t take_near_flash(const uint8_t*& pointer) {
  uint8_t byte;
  __asm__("lpm %[byte], Z+" : [byte] "=r"(byte), "+z"(pointer));
  return byte;
}

#if defined(__AVR_HAVE_ELPM__)
/// Sets RAMPZ to bits 16 to 23 of `address`. `elpm` reads the flash byte at RAMPZ:Z.
MONOPAGE_INLINE void select_flash_bank(Address address) {
  __asm__ volatile("out __RAMPZ__, %C[address]" : : [address] "r"(address));
}

// The next two functions load Z themselves, to avoid a bug in avr-g++ 5.4. When that compiler
// advances Z from one 32-bit address to the next, it forgets that it has used r30 as a scratch
// register in between.
MONOPAGE_INLINE uint8_t read_flash8(Address address) {
  uint8_t byte;
  __asm__ volatile(
      "out  __RAMPZ__, %C[address]\n"  // RAMPZ:Z = address
      "movw r30, %A[address]\n"
      "elpm %[byte], Z"
      : [byte] "=r"(byte)
      : [address] "r"(address)
      : "r30", "r31");
  return byte;
}

/// Reads a little-endian number and advances `address` past it.
MONOPAGE_INLINE uint16_t take_flash16(Address& address) {
  uint16_t value;
  __asm__ volatile(
      "out  __RAMPZ__, %C[address]\n"  // RAMPZ:Z = address
      "movw r30, %A[address]\n"
      "elpm %A[value], Z+\n"  // The increment carries into RAMPZ
      "elpm %B[value], Z"
      : [value] "=r"(value)
      : [address] "r"(address)
      : "r30", "r31");
  address += 2;
  return value;
}
#else
MONOPAGE_INLINE void select_flash_bank(Address /*address*/) {}

MONOPAGE_INLINE uint8_t read_flash8(Address address) {
  uint8_t byte;
  __asm__("lpm %[byte], Z" : [byte] "=r"(byte) : "z"(address));
  return byte;
}

/// Reads a little-endian number and advances `address` past it.
MONOPAGE_INLINE uint16_t take_flash16(Address& address) {
  uint16_t value;
  __asm__(
      "lpm %A[value], Z+\n"
      "lpm %B[value], Z+"
      : [value] "=&r"(value), "+z"(address));
  return value;
}
#endif

#else

/// The functions below can read RAM as well as flash.
constexpr bool flash_is_separate = false;

#if defined(MONOPAGE_FLASH_IN_WORDS)
constexpr bool flash_is_in_words = true;

/// Loads the aligned word that holds `address`, and shifts the byte at `address` to its low end.
MONOPAGE_INLINE uint32_t read_within_word(Address address) {
  typedef uint32_t __attribute__((may_alias)) Whole;
  uint32_t word = *pointer_to<const Whole>(address - address % 4);
  // This keeps the compiler from loading only the part of the word that the caller uses.
  __asm__("" : "+r"(word));
  return word >> address % 4 * 8;
}

MONOPAGE_INLINE uint8_t read_flash8(Address address) {
  return static_cast<uint8_t>(read_within_word(address));
}
#else
constexpr bool flash_is_in_words = false;

MONOPAGE_INLINE uint8_t read_flash8(Address address) {
  return *pointer_to<const uint8_t>(address);
}
#endif

MONOPAGE_INLINE uint8_t read_near_flash(const void* pointer) {
#if defined(MONOPAGE_FLASH_IN_WORDS)
  return read_flash8(address_of(pointer));
#else
  return *static_cast<const uint8_t*>(pointer);
#endif
}

MONOPAGE_INLINE uint8_t take_near_flash(const uint8_t*& pointer) {
  return read_near_flash(pointer++);
}

/// Reads a little-endian number at an even address and advances `address` past it.
MONOPAGE_INLINE uint16_t take_flash16(Address& address) {
  address += 2;
#if defined(MONOPAGE_FLASH_IN_WORDS)
  return static_cast<uint16_t>(read_within_word(address - 2));
#elif defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
  typedef uint16_t __attribute__((may_alias)) Half;
  return *pointer_to<const Half>(address - 2);
#else
  return static_cast<uint16_t>(read_flash8(address - 2) | read_flash8(address - 1) << 8);
#endif
}

#endif

MONOPAGE_INLINE uint16_t read_flash16(Address address) {
  return take_flash16(address);
}

/// Whether data in `memory` must be read by the functions above, and not through a plain pointer.
MONOPAGE_INLINE bool needs_flash_reads(Memory memory) {
  return flash_is_in_words || (flash_is_separate && memory == Memory::flash);
}

MONOPAGE_INLINE uint8_t read_byte(Memory memory, const void* pointer) {
  return needs_flash_reads(memory) ? read_near_flash(pointer)
                                   : *static_cast<const uint8_t*>(pointer);
}

}  // namespace detail
}  // namespace monopage
