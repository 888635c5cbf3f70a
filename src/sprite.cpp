#include <monopage/sprite.hpp>

#include "fill.hpp"

namespace monopage {
namespace detail {
namespace {

/// Which pixels of the canvas show which of the source, along one axis.
struct Mapping {
  Small first;
  Small last;
  int source_first;  ///< What `first` shows
  int direction;

  /// `available` is the source's size. False if nothing shows.
  bool find(int at, int part_start, int part_length, int available, bool flipped, Small low,
            Small high) {
    const int32_t part_last = int32_t{part_start} + part_length - 1;
    const int32_t from = greater(part_start, 0);
    const int32_t to = lesser<int32_t>(part_last, int32_t{available} - 1);
    const int32_t start = at + (flipped ? part_last - to : from - part_start);
    if (from > to || start > max_coordinate) return false;
    const Interval shown =
        clip_span(static_cast<int>(start), static_cast<int>(to - from + 1), low, high);
    if (shown.is_empty()) return false;
    first = shown.first;
    last = shown.last;
    const int32_t hidden = static_cast<int32_t>(first) - start;
    source_first = static_cast<int>(flipped ? to - hidden : from + hidden);
    direction = flipped ? -1 : 1;
    return true;
  }

  /// What `position` shows, which may lie up to 7 beyond the part that is drawn.
  int32_t source_of(int position) const {
    return int32_t{source_first} + (direction < 0 ? static_cast<int>(first) - position
                                                  : position - static_cast<int>(first));
  }
};

constexpr unsigned chunk_columns = 32;

/// Fetches rows `top` to `top + 7` of `count` columns. Rows outside the plane come out as any bits.
MONOPAGE_NOINLINE void fetch(uint8_t* bytes, const Plane& plane, int32_t top, int column,
                             unsigned count) {
  const auto stride = static_cast<unsigned>(plane.size.width);
  const auto page_at = [&](int32_t row) {
    const auto inside =
        static_cast<unsigned>(lesser<int32_t>(greater<int32_t>(row, 0), plane.size.height - 1));
    return plane.bytes + size_t{inside / 8} * stride + column;
  };
  const Small offset = to_small(top & 7);
  const uint8_t* upper = page_at(top);
  const uint8_t* lower = page_at(top + 7);
  uint8_t lower_bytes[chunk_columns] MONOPAGE_WORD_ALIGNED;
  if (flash_is_separate && plane.memory == Memory::flash) {
    copy_bytes<Memory::flash>(bytes, address_of(upper), count);
    if (offset == 0) return;
    copy_bytes<Memory::flash>(lower_bytes, address_of(lower), count);
    upper = bytes;
    lower = lower_bytes;
  } else if (offset == 0) {
    return copy_bytes<Memory::ram>(bytes, address_of(upper), count);
  }
  merge_rows<2>(bytes, upper, lower, count, offset);
}

MONOPAGE_INLINE uint8_t upside_down(uint8_t byte) {
  byte = static_cast<uint8_t>(byte << 4 | byte >> 4);
  byte = static_cast<uint8_t>((byte & 0x33) << 2 | (byte >> 2 & 0x33));
  return static_cast<uint8_t>((byte & 0x55) << 1 | (byte >> 1 & 0x55));
}

/// The same for `count` columns of the canvas from `left` in `page`, flipped as need be.
void fetch_as_shown(uint8_t* bytes, const Plane& plane, const Mapping& across, const Mapping& down,
                    Small page, Small left, unsigned count) {
  const int right = static_cast<int>(left + count - 1);
  fetch(bytes, plane, down.source_of(static_cast<int>(page * 8 + (down.direction < 0 ? 7 : 0))),
        static_cast<int>(across.source_of(across.direction < 0 ? right : static_cast<int>(left))),
        count);
  uint8_t* end = bytes + count;
  if (down.direction < 0) {
    for (uint8_t* byte = bytes; byte != end; ++byte) *byte = upside_down(*byte);
  }
  if (across.direction < 0) {
    for (; bytes < --end; ++bytes) exchange(*bytes, *end);
  }
}

void paint_masked(uint8_t* target, const uint8_t* source, const uint8_t* mask, unsigned count,
                  Small rows, Ink ink) {
  const Blend blend(ink);
  const uint8_t* const end = target + count;
  do *target = blend(*target, *source++, *mask++ & rows);
  while (++target != end);
}

}  // namespace

void paint_sprite(Surface& surface, Point at, const Sprite& sprite, Ink ink, Painter from_flash,
                  Painter from_ram) {
  const Plane& source = sprite.source_;
  const Plane& mask = sprite.mask_;
  const Rect part = sprite.part_;
  Mapping across, down;
  if (!across.find(at.x, part.x, part.width, lesser(source.size.width, mask.size.width),
                   sprite.flip_ == Flip::horizontal || sprite.flip_ == Flip::both,
                   surface.clip.left, surface.clip.right) ||
      !down.find(at.y, part.y, part.height, lesser(source.size.height, mask.size.height),
                 sprite.flip_ == Flip::vertical || sprite.flip_ == Flip::both, surface.clip.top,
                 surface.clip.bottom)) {
    return;
  }
  const int moved_right = static_cast<int>(across.first) - across.source_first;
  const int moved_down = static_cast<int>(down.first) - down.source_first;
  const bool onto_itself =
      source.bytes == byte_at(surface, surface.held.top / 8, surface.held.left);
  if (sprite.flip_ == Flip::none && mask.bytes == nullptr && !onto_itself) {
    const ClipScope scope(surface, {across.first, down.first, across.last - across.first + 1,
                                    down.last - down.first + 1});
    return paint_bitmap(surface, moved_right, moved_down, address_of(source.bytes),
                        source.size.width, source.size.height,
                        source.memory == Memory::flash ? from_flash : from_ram);
  }

  // A canvas that moves onto itself is read before it is written by going against the movement.
  mark(surface, across.first, down.first, across.last, down.last);
  const Small later_pages = pages_between(down.first, down.last);
  const unsigned columns = across.last - across.first + 1U;
  for (unsigned done = 0; done < columns; done += chunk_columns) {
    const unsigned count = lesser(columns - done, chunk_columns);
    const Small left = to_small(moved_right > surface.held.left ? across.last + 1U - done - count
                                                                : across.first + done);
    for (Small step = 0; step <= later_pages; ++step) {
      const Small page =
          to_small(moved_down > surface.held.top ? down.last / 8 - step : down.first / 8 + step);
      const Small rows = rows_of_page(page, down.first, down.last);
      uint8_t* const target = byte_at(surface, page, left);
      uint8_t bytes[chunk_columns] MONOPAGE_WORD_ALIGNED;
      fetch_as_shown(bytes, source, across, down, page, left, count);
      if (mask.bytes == nullptr) {
        const Band band = {target, 0, 0, 0, 0, rows, 0xFF, shift_by(0), 0, 0, 0, 0};
        from_ram(band, target, address_of(bytes), count);
      } else {
        uint8_t mask_bytes[chunk_columns] MONOPAGE_WORD_ALIGNED;
        fetch_as_shown(mask_bytes, mask, across, down, page, left, count);
        paint_masked(target, bytes, mask_bytes, count, rows, ink);
      }
    }
  }
}

}  // namespace detail

Sprite::Sprite(const Canvas& canvas)
    : Sprite(RamBitmap(
          canvas.data(), detail::surface_of(canvas).stride,
          detail::surface_of(canvas).held.bottom - detail::surface_of(canvas).held.top + 1)) {}

}  // namespace monopage
