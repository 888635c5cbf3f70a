#include "../kernels/kernels.hpp"
#include "band.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE bool place_band(Band& band, const Surface& its_surface, int y, int height) {
  const Box& clip = by_offset(its_surface).clip;
  const Interval rows = clip_span(y, height, clip.top, clip.bottom);
  if (rows.is_empty()) return false;
  const Surface& surface = by_offset(its_surface);
  if (!has_storage(surface)) return false;
  const unsigned stride = surface.stride;
  band.target = byte_at(surface, rows.first / 8, 0);
  band.stride = stride;
  band.left = surface.clip.left;
  band.right = surface.clip.right;
  band.top = rows.first;
  band.bottom = rows.last;
  band.shift = shift_by(to_small(y));
  const unsigned hidden_rows = distance(y, static_cast<int>(rows.first));
  band.hidden_pages = hidden_rows / 8;
  band.first_rows = rows_from(to_small(hidden_rows));
  const unsigned last_row =
      to_small(hidden_rows % 8) + static_cast<unsigned>(to_small(rows.last - rows.first));
  band.later_pages = to_small(kept(to_small(last_row / 2)) / 4);
  band.last_rows = rows_to(to_small(last_row));
  return true;
}

namespace {

/// The address that column 0 of the canvas would have in the first visible page of a source that
/// starts at `x`.
MONOPAGE_INLINE Address origin_of(const Band& band, int x, Address source) {
  return source + band.hidden_pages * band.source_stride - static_cast<Address>(x);
}

MONOPAGE_INLINE void paint_columns(const Band& band, Interval columns, Address origin,
                                   Painter painter) {
  painter(band, band.target + columns.first, origin + columns.first,
          to_small(columns.last - columns.first) + 1U);
}

}  // namespace

MONOPAGE_NOINLINE void paint_part(const Band& band, int x, Address source, Painter painter) {
  const Address origin = kept(origin_of(band, x, source));
  const Interval columns =
      clip_span(x, static_cast<int>(band.source_stride), band.left, band.right);
  if (!columns.is_empty()) paint_columns(band, columns, origin, painter);
  no_tail_call();
}

template <Ink ink, Memory memory>
void paint(const Band& band, uint8_t* target, Address source, unsigned count) {
  paint_band<ink, memory>(band, target, source, count);
}

#define MONOPAGE_PAINTERS(memory)                                                     \
  template void paint<Ink::set, memory>(const Band&, uint8_t*, Address, unsigned);    \
  template void paint<Ink::clear, memory>(const Band&, uint8_t*, Address, unsigned);  \
  template void paint<Ink::invert, memory>(const Band&, uint8_t*, Address, unsigned); \
  template void paint<Ink::copy, memory>(const Band&, uint8_t*, Address, unsigned);   \
  template void paint<Ink::copy_inverse, memory>(const Band&, uint8_t*, Address, unsigned)

MONOPAGE_PAINTERS(Memory::flash);
#if defined(__AVR__)
MONOPAGE_PAINTERS(Memory::ram);
#endif

void paint_bitmap(Surface& surface, int x, int y, Address source, int width, int height,
                  Painter painter) {
  Band band;
  if (!place_band(band, surface, y, height)) return;
  const Interval columns = clip_span(x, width, band.left, band.right);
  if (columns.is_empty()) return;
  band.source_stride = static_cast<unsigned>(width);
  paint_columns(band, columns, origin_of(band, x, source), painter);
  mark(surface, columns.first, band.top, columns.last, band.bottom);
}

}  // namespace detail
}  // namespace monopage
