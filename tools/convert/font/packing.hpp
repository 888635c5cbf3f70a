#pragma once

#include <cstdint>
#include <monopage/host/picture.hpp>
#include <string>
#include <vector>

// The packed storage of docs/font-format.md.
namespace monopage::convert {

enum class Spacing { fixed, proportional };

struct PackedGlyphs {
  std::uint8_t length_unit;   ///< The bytes that one step of a glyph's length stands for
  std::uint8_t context_bits;  ///< The model has 2 to this power bytes
  std::string bytes;          ///< The model, the blocks and the glyphs
};

/// With whichever model gives the fewest bytes.
PackedGlyphs pack_glyphs(const std::vector<const host::Picture*>& glyphs, Spacing spacing);

}  // namespace monopage::convert
