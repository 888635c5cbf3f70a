// Formats that the compiler cannot compare with their values.
#pragma once

#include "../../text.hpp"

namespace monopage {
namespace detail {

/// Whether the compiler can check these values. avr-g++ would wrongly object to a `float` for `%f`.
template <typename... Values>
struct Checkable {
  static constexpr bool value = true;
};
template <typename First, typename... Rest>
struct Checkable<First, Rest...> : Checkable<Rest...> {};
template <typename... Rest>
struct Checkable<float, Rest...> {
  static constexpr bool value = sizeof(float) != sizeof(double);
};

/// Has the member `Type` unless the call can go to the overload that the compiler checks.
template <typename Pattern, bool is_checkable>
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
