// The forms of `blit` that take a `Rotation` are templates for one reason. A last argument of `{}`
// could be an `Ink` or a `Rotation`, and the compiler then prefers the upright call, which is no
// template.
#pragma once

#include <stdint.h>

namespace monopage {

/// How far a bitmap or a text is rotated, clockwise. To rotate the whole screen, see `Orientation`.
enum class Rotation : uint8_t { none, by_90, by_180, by_270 };

}  // namespace monopage
