#pragma once

#include <stddef.h>
#include <stdint.h>

#include "detail/compiler.h"
#include "status.hpp"

// A bus is any type with these three functions. `chips` is a bit mask, in which bit 0 is the
// leftmost controller.
//
//     Status command(uint8_t chips, const uint8_t* bytes, size_t count);
//     Status data(uint8_t chips, const uint8_t* bytes, size_t count);
//     void delay_ms(unsigned milliseconds);
//
// Each call is one whole transaction: select, send, deselect. A command and its operands come in
// the same call, except on the ST75256, whose operands come as data. `bytes` is in RAM and is valid
// until the call returns. The bus must wait while the controller is busy.
namespace monopage {

/// What a bus may declare in `static constexpr unsigned features`, beyond `command`, `data` and
/// `delay_ms`.
namespace bus_feature {
/// `void set_reset(ResetLine)`
constexpr unsigned reset = 1;
/// `Status read_status(uint8_t chips, uint8_t& status)` and
/// `Status read_data(uint8_t chips, uint8_t* bytes, size_t count)`
constexpr unsigned read = 2;
/// `start_command` and `start_data`, and `Status poll()`. The first two are like `command` and
/// `data`, but may return before the transfer ends. `poll` returns `in_progress` until it ends, and
/// then its result. Until then the bus may keep using `bytes`, and the library calls none of its
/// other functions. A transfer must always end by itself, with `timeout` if necessary.
constexpr unsigned background = 4;
}  // namespace bus_feature

enum class ResetLine : uint8_t { held, released };

namespace detail {

/// Whether a byte is a command or data, as the A0 pin tells the controller.
enum class Kind : uint8_t { command, data };

/// Picks an overload, so that calls of what a type has not declared are never compiled.
template <bool>
struct When {};

template <typename T, typename = decltype(T::features)>
constexpr unsigned declared_features(int /*preferred*/) {
  return T::features;
}
template <typename T>
constexpr unsigned declared_features(long /*otherwise*/) {
  return 0;
}

template <typename T>
constexpr unsigned features_of() {
  return declared_features<T>(0);
}

template <typename T>
constexpr bool declares(unsigned feature) {
  return (features_of<T>() & feature) != 0;
}

}  // namespace detail
}  // namespace monopage
