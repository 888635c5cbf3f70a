#pragma once

#include <stdint.h>

namespace monopage {

/// How far a bitmap or a text is rotated, clockwise. To rotate the whole screen, see `Orientation`.
enum class Rotation : uint8_t { none, by_90, by_180, by_270 };

}  // namespace monopage
