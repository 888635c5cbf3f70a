#pragma once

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

}  // namespace detail
}  // namespace monopage
