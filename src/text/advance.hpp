// Moving along a line of text.
#pragma once

#include <monopage/detail/fonts/face.hpp>

#include "../kernels/kernels.hpp"

namespace monopage {
namespace detail {

/// The pixels from one tab stop to the next. They are the same for every font, so that columns line
/// up even if their rows are in different fonts.
constexpr unsigned tab_width = 32;

/// The width of a tab that starts `column` pixels into its line.
MONOPAGE_INLINE int tab_gap(unsigned column) {
  return static_cast<int>(kept(to_small(to_small(~column) % tab_width + 1)));
}

/// The first tab stop after `x`, in a line that starts at `left`.
MONOPAGE_INLINE int tab_stop(int left, int x) {
  return advanced(x, tab_gap(distance(left, x)));
}

/// Sets `glyph.width` for the character `code`, which starts with `byte` and lies `column` pixels
/// into its line.
MONOPAGE_INLINE Status measure_character(const Face& face, Small byte, Code code, int column,
                                         Glyph& glyph) {
  if (byte != '\t' && byte != '\r') return face.find(face, code, glyph);
  glyph.width = byte == '\t' ? tab_gap(static_cast<unsigned>(column)) : 0;
  return Status::ok;
}

}  // namespace detail
}  // namespace monopage
