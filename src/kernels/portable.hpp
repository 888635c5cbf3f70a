// The kernels in plain C++. Where addresses allow, they move four columns at a time.
#pragma once

#include <monopage/detail/memory.hpp>

#include "../combine.hpp"
#include "line_walk.hpp"

namespace monopage {
namespace detail {

#if defined(__GNUC__)
typedef uint32_t __attribute__((may_alias)) Word;
#else
typedef uint32_t Word;
#endif

/// Words gain nothing on a processor narrower than they are.
constexpr bool words_are_fast = sizeof(unsigned) >= sizeof(Word);

MONOPAGE_INLINE bool whole_words(Address addresses_and_counts) {
  return words_are_fast && addresses_and_counts % sizeof(Word) == 0;
}

MONOPAGE_INLINE uint32_t in_each_byte(Small byte) {
  return static_cast<uint32_t>(byte * 0x01010101UL);
}

MONOPAGE_INLINE Word& word_at(uint8_t* bytes, int index) {
  return *pointer_to<Word>(address_of(bytes + index));
}

MONOPAGE_INLINE uint32_t read_word(Address address) {
  return *pointer_to<const Word>(address);
}

template <Memory memory>
MONOPAGE_INLINE unsigned read_source(Address address) {
  return memory == Memory::flash ? read_flash8(address) : *pointer_to<const uint8_t>(address);
}

/// The bit of row `y` in its page byte.
MONOPAGE_INLINE Small row_bit(Small y) {
  return to_small(1U << (y % 8));
}

/// Prepares a move down by `y % 8` rows for `shift_down`. No move at all is `shift_by(0)`.
MONOPAGE_INLINE uint8_t shift_by(Small y) {
  return static_cast<uint8_t>(y % 8);
}

/// The low byte stays in the page and the high byte falls into the next.
MONOPAGE_INLINE unsigned shift_down(Small byte, Small shift) {
  return static_cast<unsigned>(byte) << shift;
}

/// Puts six more bits behind `head`, as UTF-8 does.
MONOPAGE_INLINE uint32_t append_bits(uint16_t head, Small bits) {
  return static_cast<uint32_t>(head) << 6 | bits;
}

/// Sets 1 to 8,192 bytes to `value`.
MONOPAGE_INLINE void store_bytes(uint8_t* target, unsigned count, Small value) {
  uint8_t* const end = target + count;
  while (!whole_words(address_of(target))) {
    *target++ = static_cast<uint8_t>(value);
    if (target == end) return;
  }
  const uint32_t word = in_each_byte(value);
  int left = static_cast<int>(end - target);
  while ((left -= 16) >= 0) {
    word_at(target, 0) = word_at(target, 4) = word_at(target, 8) = word_at(target, 12) = word;
    target += 16;
  }
  for (left += 16; (left -= 4) >= 0; target += 4) word_at(target, 0) = word;
  while (target != end) *target++ = static_cast<uint8_t>(value);
}

/// In 1 to 256 bytes, sets the bits `force` and then flips the bits `flip`.
MONOPAGE_INLINE void ink_bytes(uint8_t* target, unsigned count, Small force, Small flip) {
  const uint32_t force_word = in_each_byte(force);
  const uint32_t flip_word = in_each_byte(flip);
  uint8_t* const end = target + count;
  while (!whole_words(address_of(target))) {
    *target = static_cast<uint8_t>((*target | force_word) ^ flip_word);
    if (++target == end) return;
  }
  int index = static_cast<int>(end - target);
  while (index % 4 != 0) {
    --index;
    target[index] = static_cast<uint8_t>((target[index] | force_word) ^ flip_word);
  }
  while ((index -= 4) >= 0) {
    word_at(target, index) = (word_at(target, index) | force_word) ^ flip_word;
  }
}

/// Copies 1 to 256 bytes, lowest first.
template <Memory memory>
MONOPAGE_INLINE void copy_bytes(uint8_t* target, Address source, unsigned count) {
  int left = static_cast<int>(count);
  if (whole_words(address_of(target) | source)) {
    for (; (left -= 16) >= 0; target += 16, source += 16) {
      word_at(target, 0) = read_word(source);
      word_at(target, 4) = read_word(source + 4);
      word_at(target, 8) = read_word(source + 8);
      word_at(target, 12) = read_word(source + 12);
    }
    for (left += 16; (left -= 4) >= 0; target += 4, source += 4) {
      word_at(target, 0) = read_word(source);
    }
  } else {
    for (; (left -= 4) >= 0; target += 4, source += 4) {
      target[0] = static_cast<uint8_t>(read_source<memory>(source));
      target[1] = static_cast<uint8_t>(read_source<memory>(source + 1));
      target[2] = static_cast<uint8_t>(read_source<memory>(source + 2));
      target[3] = static_cast<uint8_t>(read_source<memory>(source + 3));
    }
  }
  for (left += 4; left != 0; --left)
    *target++ = static_cast<uint8_t>(read_source<memory>(source++));
}

/// Makes 1 to 256 bytes from the rows that start `rows`, 1 to 7, down in `upper` and go on in
/// `lower`. `target` may be either of them.
MONOPAGE_INLINE void merge_rows(uint8_t* target, const uint8_t* upper, const uint8_t* lower,
                                unsigned count, Small rows) {
  int index = static_cast<int>(count);
  const bool words = whole_words(address_of(target) | address_of(upper) | address_of(lower));
  while (words ? index % 4 != 0 : index != 0) {
    --index;
    target[index] =
        static_cast<uint8_t>((static_cast<unsigned>(lower[index]) << 8 | upper[index]) >> rows);
  }
  const uint32_t from_upper = in_each_byte(to_small(0xFFU >> rows));
  while ((index -= 4) >= 0) {
    word_at(target, index) = (read_word(address_of(upper + index)) >> rows & from_upper) |
                             (read_word(address_of(lower + index)) << (8 - rows) & ~from_upper);
  }
}

/// Inks the bits `rows` of 1 to 256 source bytes onto one page.
template <Ink ink, Memory memory>
MONOPAGE_INLINE void paint_page(uint8_t* target, Address source, unsigned count, Small rows) {
  if (whole_words(address_of(target) | source | count)) {
    const uint32_t covered = in_each_byte(rows);
    do {
      count -= 4;
      Word& word = word_at(target, static_cast<int>(count));
      word = combine<uint32_t>(ink, word, read_word(source + count) & covered, covered);
    } while (count != 0);
    return;
  }
  do {
    --count;
    const unsigned on = read_source<memory>(source + count) & rows;
    target[count] = static_cast<uint8_t>(combine<unsigned>(ink, target[count], on, rows));
  } while (count != 0);
}

/// The same, moved down by `shift` so that they lie across two pages. Where `rows` reach only one
/// of the pages, `upper` and `lower` may both be that one.
template <Ink ink, Memory memory>
MONOPAGE_INLINE void paint_across(uint8_t* upper, uint8_t* lower, Address source, unsigned count,
                                  Small rows, Small shift) {
  const unsigned covered = shift_down(rows, shift);
  if (whole_words(address_of(upper) | address_of(lower) | source | count)) {
    // One pass for each page. Bits that a turn of the word takes into another column are masked.
    uint32_t half = in_each_byte(covered & 0xFF);
    unsigned turn = 32U - shift;
    for (uint8_t* page = upper;; page = lower, turn = 8U - shift) {
      unsigned index = count;
      do {
        index -= 4;
        const uint32_t bits = read_word(source + index);
        Word& word = word_at(page, static_cast<int>(index));
        word = combine<uint32_t>(ink, word, (bits >> turn | bits << (-turn % 32)) & half, half);
      } while (index != 0);
      if (turn < 8) return;
      half = in_each_byte(to_small(covered >> 8));
    }
  }
  do {
    --count;
    const unsigned on = (read_source<memory>(source + count) & rows) << shift;
    upper[count] = static_cast<uint8_t>(combine<unsigned>(ink, upper[count], on, covered));
    lower[count] =
        static_cast<uint8_t>(combine<unsigned>(ink, lower[count], on >> 8, covered >> 8));
  } while (count != 0);
}

/// Inks pixels as `ink_bytes` does, until the line ends or, with `bit` 0, leaves the page.
template <bool steep>
MONOPAGE_INLINE void walk_page(LineWalk& walk, Small force, Small flip) {
  for (;;) {
    *walk.byte = static_cast<uint8_t>((*walk.byte | (walk.bit & force)) ^ (walk.bit & flip));
    if (walk.later_pixels == 0) return;
    --walk.later_pixels;
    const bool diagonal = walk.slack < walk.minor;
    walk.slack -= walk.minor;
    if (diagonal) walk.slack += walk.major;
    if (diagonal || !steep) walk.byte += walk.direction;
    if (diagonal || steep) {
      walk.bit = static_cast<uint8_t>(walk.bit * 2);
      if (walk.bit == 0) return;
    }
  }
}

}  // namespace detail
}  // namespace monopage
