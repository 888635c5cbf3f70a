#include "digits.hpp"

namespace monopage {
namespace detail {

/// Multiplies the digits from `first` upwards by 1 or 2, and adds 0 or 1.
void Digits::multiply_add(Small factor, Small carry, Small first) {
  for (Small index = first; index < count_; ++index) {
    const auto sum = to_small(digits_[index] * factor + carry);
    carry = sum >= base_ ? 1 : 0;
    digits_[index] = static_cast<uint8_t>(carry != 0 ? sum - base_ : sum);
  }
  if (carry != 0) digits_[count_++] = 1;
}

/// Spells `value`, followed by some zeros.
void Digits::set(uint64_t value, Small base, Small zeros) {
  base_ = base;
  first_ = 0;
  for (count_ = 0; count_ != zeros; ++count_) digits_[count_] = 0;
  // An 8-bit processor is much faster on two halves than on the whole.
  auto half = static_cast<uint32_t>(value >> 32);
  for (Small left = half != 0 ? 64 : 32; left != 0; --left, half <<= 1) {
    if (left == 32) half = static_cast<uint32_t>(value);
    multiply_add(2, to_small(half >> 31), zeros);
  }
}

/// Halves decimal digits. Returns 0 if there was no remainder.
MONOPAGE_INLINE Small Digits::halve() {
  Small carry = 0;
  for (Small index = count_; index-- != 0;) {
    const auto sum = to_small(digits_[index] + carry);
    digits_[index] = static_cast<uint8_t>(sum / 2);
    carry = to_small(sum % 2 * 10);
  }
  if (digits_[count_ - 1] == 0) --count_;
  return carry;
}

void Digits::set_scaled(uint64_t mantissa, int exponent, Small decimals) {
  set(mantissa, 10, to_small(decimals + 1));
  for (; exponent > 0; --exponent) multiply_add(2, 0, 0);
  Small lost = 0;
  for (; exponent < 0 && count_ != 0; ++exponent) lost = to_small(lost | halve());
  first_ = 1;
  // A digit that has left the top is 0, so the lowest two can always be read.
  const bool rounds_five_up = lost != 0 || digits_[1] % 2 != 0;
  if (digits_[0] >= (rounds_five_up ? 5 : 6)) multiply_add(1, 1, 1);
}

}  // namespace detail
}  // namespace monopage
