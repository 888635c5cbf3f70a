// The digits of a number, computed exactly with no division and no floating point.
#pragma once

#include <monopage/detail/kernels/memory.hpp>

namespace monopage {
namespace detail {

/// A number that is not negative, as digits with the lowest first. It is built by doubling and
/// halving, as one would do on paper.
class Digits {
 public:
  /// 20 decimals and one more for rounding leave room for the 39 digits of the largest `float`.
  static constexpr int max_decimals = 20;

  /// Spells `value` in a base from 2 to 16. Zero has no digits.
  void set_integer(uint64_t value, Small base) { set(value, base, 0); }
  /// Spells `mantissa * 2^exponent * 10^decimals`, rounded to the nearest integer, and to the even
  /// one if two are as near. `mantissa * 2^exponent` must be below 2^128, and `mantissa` not 0.
  void set_scaled(uint64_t mantissa, int exponent, Small decimals);

  unsigned count() const { return count_ > first_ ? count_ - first_ : 0; }
  /// Any index is valid, because zeros stand before the number.
  Small operator[](unsigned index) const { return index < count() ? digits_[first_ + index] : 0; }

 private:
  void set(uint64_t value, Small base, Small zeros);
  void multiply_add(Small factor, Small carry, Small first);
  Small halve();

  Small base_;
  Small first_;  ///< 1 if a digit was kept only for rounding, and otherwise 0
  Small count_;
  uint8_t digits_[64];  ///< Enough for 64 bits in binary
};

}  // namespace detail
}  // namespace monopage
