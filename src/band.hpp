#pragma once

#include <monopage/detail/painter.hpp>

#include "box.hpp"
#include "kernels.hpp"

namespace monopage {
namespace detail {

/// Places a source `height` rows high with its top at `y`. False if none of its rows shows.
MONOPAGE_INLINE bool place_band(Band& band, const Surface& surface, int y, int height) {
  Small top, bottom;
  if (!clip_span(y, height, surface.clip.top, surface.clip.bottom, top, bottom)) return false;
  const unsigned hidden_rows = distance(y, static_cast<int>(top));
  const auto first_row = to_small(hidden_rows % 8);
  const unsigned last_row = first_row + static_cast<unsigned>(to_small(bottom - top));
  band.target = byte_at(surface, top / 8, 0);
  band.stride = surface.stride;
  band.hidden_pages = hidden_rows / 8;
  band.later_pages = static_cast<uint8_t>(last_row / 8);
  band.first_rows = rows_from(first_row);
  band.last_rows = rows_to(to_small(last_row));
  band.shift = shift_by(to_small(y));
  band.top = static_cast<uint8_t>(top);
  band.bottom = static_cast<uint8_t>(bottom);
  return true;
}

}  // namespace detail
}  // namespace monopage
