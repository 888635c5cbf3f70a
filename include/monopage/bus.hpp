#pragma once

#include <stddef.h>
#include <stdint.h>

#include "status.hpp"

namespace monopage {

/// What a bus may declare in `static constexpr unsigned features`, beyond `command`, `data` and
/// `delay_ms`.
namespace bus_feature {
/// `void set_reset(ResetLine)`
constexpr unsigned reset = 1;
/// `Status read_status(uint8_t chips, uint8_t& status)` and
/// `Status read_data(uint8_t chips, uint8_t* bytes, size_t count)`
constexpr unsigned read = 2;
}  // namespace bus_feature

enum class ResetLine : uint8_t { held, released };

}  // namespace monopage
