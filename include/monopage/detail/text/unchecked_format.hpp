// Formats that the compiler cannot compare with their values.
#pragma once

#include "../../text.hpp"

namespace monopage {
namespace detail {

/// Whether a value may be left to the compiler's check. That check only warns of an object, and in
/// avr-g++ it wrongly objects to a `float` for `%f`.
template <typename Value>
constexpr bool is_checkable(const Value* /*type*/) {
  return !__is_class(Value);
}
constexpr bool is_checkable(const float* /*type*/) {
  return sizeof(float) != sizeof(double);
}

template <typename... Values>
struct Checkable {
  static constexpr bool value = true;
};
template <typename First, typename... Rest>
struct Checkable<First, Rest...> {
  static constexpr bool value =
      is_checkable(static_cast<const First*>(nullptr)) && Checkable<Rest...>::value;
};

/// Has the member `Type` unless the call can go to the overload that the compiler checks.
template <typename Pattern, bool can_be_checked>
struct Unchecked {
  using Type = int;
};
template <>
struct Unchecked<const char*, true> {};
template <>
struct Unchecked<char*, true> {};

template <typename Pattern, typename... Values>
using IfUnchecked = typename Unchecked<Pattern, Checkable<Values...>::value>::Type;

/// Returns `value`, if it may be passed through `...`.
template <typename Value>
MONOPAGE_INLINE Value plain_value(Value value) {
  static_assert(!__is_class(Value), "A format takes only numbers and pointers: pass text.c_str()");
  return value;
}

/// A string in flash, for `%S`.
MONOPAGE_INLINE const char* plain_value(InFlash<char> string) {
  return string.pointer();
}

}  // namespace detail
}  // namespace monopage
