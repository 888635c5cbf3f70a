#pragma once

#include <string>
#include <vector>

#include "convert/encoding/encoding.hpp"
#include "convert/font/font.hpp"
#include "convert/font/packing.hpp"

// How the glyphs of a binary font are grouped and found.
namespace monopage::convert {

struct CodedGlyph {
  std::uint32_t code;  ///< The code point, or in GBK the lead byte above the trail byte
  const Glyph* glyph;
};

/// The glyphs in the order of their codes, one for each. Throws when `encoding` lacks a character.
std::vector<CodedGlyph> in_code_order(const Font& font, Encoding encoding);

enum class IndexKind { range = 0, list = 1, ranked = 2 };

struct Section {
  std::vector<CodedGlyph> glyphs;  ///< Not empty, in code order, and of one Unicode plane
  Spacing spacing;
};

/// In the order of search: ASCII, and then the largest first.
std::vector<Section> plan_sections(const Font& font, Encoding encoding);

IndexKind index_kind(const Section& section);
std::string index_bytes(const Section& section);

}  // namespace monopage::convert
