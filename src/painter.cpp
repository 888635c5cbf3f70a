#include "band.hpp"

namespace monopage {
namespace detail {

template <Ink ink, Memory memory>
void paint(const Band& band, uint8_t* target, Address source, unsigned source_stride,
           unsigned count) {
  Small rows = band.first_rows;
  for (Small later = band.later_pages;; --later, source += source_stride, rows = 0xFF) {
    if (later == 0) rows &= band.last_rows;
    if (band.shift == shift_by(0)) {
      if (ink == Ink::copy && rows == 0xFF) {
        copy_bytes<memory>(target, source, count);
      } else {
        paint_page<ink, memory>(target, source, count, rows);
      }
      if (later == 0) return;
      target += band.stride;
    } else {
      // At the clip's edge, one of the two pages may not exist.
      const unsigned covered = shift_down(rows, band.shift);
      uint8_t* const upper = target;
      if (covered > 0xFF && static_cast<uint8_t>(covered) != 0) target += band.stride;
      paint_across<ink, memory>(upper, target, source, count, rows, band.shift);
      if (later == 0) return;
    }
  }
}

#define MONOPAGE_PAINTERS(memory)                                                               \
  template void paint<Ink::set, memory>(const Band&, uint8_t*, Address, unsigned, unsigned);    \
  template void paint<Ink::clear, memory>(const Band&, uint8_t*, Address, unsigned, unsigned);  \
  template void paint<Ink::invert, memory>(const Band&, uint8_t*, Address, unsigned, unsigned); \
  template void paint<Ink::copy, memory>(const Band&, uint8_t*, Address, unsigned, unsigned);   \
  template void paint<Ink::copy_inverse, memory>(const Band&, uint8_t*, Address, unsigned, unsigned)

MONOPAGE_PAINTERS(Memory::flash);
#if defined(__AVR__)
MONOPAGE_PAINTERS(Memory::ram);
#endif

void paint_bitmap(Surface& surface, int x, int y, Address source, int width, int height,
                  Painter painter) {
  Small left, right;
  Band band;
  if (!clip_span(x, width, surface.clip.left, surface.clip.right, left, right) ||
      !place_band(band, surface, y, height)) {
    return;
  }
  mark(surface, left, band.top, right, band.bottom);
  const auto stride = static_cast<unsigned>(width);
  source += band.hidden_pages * stride + distance(x, static_cast<int>(left));
  painter(band, band.target + left, source, stride, to_small(right - left) + 1U);
}

}  // namespace detail
}  // namespace monopage
