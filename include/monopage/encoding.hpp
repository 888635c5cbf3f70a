#pragma once

#include <stdint.h>

namespace monopage {

/// How the strings that a font is made for are encoded. Firmware never guesses.
enum class Encoding : uint8_t { utf8 = 1, gbk = 2 };

}  // namespace monopage
