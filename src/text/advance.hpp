// Moving along a line of text.
#pragma once

#include <monopage/detail/fonts/face.hpp>

#include "../kernels/kernels.hpp"

namespace monopage {
namespace detail {

/// The pixels from one tab stop to the next. They are the same for every font, so that columns line
/// up even if their rows are in different fonts.
constexpr unsigned tab_width = 32;

/// The first tab stop after `x`, in a line that starts at `left`.
MONOPAGE_INLINE int tab_stop(int left, int x) {
  const auto gap = to_small(to_small(~distance(left, x)) % tab_width + 1);
  return advanced(x, static_cast<int>(kept(gap)));
}

/// Moves `x`, which is counted from the start of the line, past the character `code`.
MONOPAGE_INLINE Status pass_character(const Face& face, Code code, int& x) {
  if (code == '\t') {
    x = tab_stop(0, x);
  } else if (code != '\r') {
    Glyph glyph;
    MONOPAGE_TRY(face.find(face, code, glyph));
    x = advanced(x, glyph.width);
  }
  return Status::ok;
}

}  // namespace detail
}  // namespace monopage
