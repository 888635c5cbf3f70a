// The loops that turn a canvas into bytes for a controller.
#include <monopage/detail/job.hpp>
#include <monopage/detail/tiles.hpp>

#include "fill.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE void join_pages(uint8_t* target, const uint8_t* upper, const uint8_t* lower,
                                  unsigned count, Small shift) {
  merge_rows<2>(target, upper, lower, count, shift);
}

void join_rows(uint8_t* target, const Surface& surface, Small upper, Small lower, Small column,
               Small count, Small shift) {
  const Small last_page = surface.last_row / 8;
  const uint8_t* above = upper <= last_page ? byte_at(surface, upper, column) : target;
  const uint8_t* below = lower <= last_page ? byte_at(surface, lower, column) : target;
  if (above == target || below == target) fill_bytes(target, count, 0);
  if (shift == 0) {
    copy_run(target, above, count);
  } else {
    join_pages(target, above, below, count, shift);
  }
}

void carry_page(uint8_t* bytes, uint8_t* above, unsigned count, Small shift) {
  join_pages(above, above, bytes, count, shift);
  for (; count != 0; --count) exchange(*bytes++, *above++);
}

namespace {

/// Exchanges the bits of `high` that `mask` picks with those `shift` places further up in `low`.
template <int shift, uint8_t mask>
MONOPAGE_INLINE void trade_bits(Small& low, Small& high) {
  const Small differing = to_small((to_small(low >> shift) ^ high) & mask);
  high = to_small(high ^ differing);
  low = to_small(low ^ to_small(differing << shift));
}

/// Bit j of byte i becomes bit i of byte j, by trading blocks of 4x4, 2x2 and single bits.
MONOPAGE_NOINLINE void transpose(uint8_t* target, const uint8_t* source) {
  Small a = source[0], b = source[1], c = source[2], d = source[3];
  Small e = source[4], f = source[5], g = source[6], h = source[7];
  trade_bits<4, 0x0F>(a, e);
  trade_bits<4, 0x0F>(b, f);
  trade_bits<4, 0x0F>(c, g);
  trade_bits<4, 0x0F>(d, h);
  trade_bits<2, 0x33>(a, c);
  trade_bits<2, 0x33>(b, d);
  trade_bits<2, 0x33>(e, g);
  trade_bits<2, 0x33>(f, h);
  trade_bits<1, 0x55>(a, b);
  trade_bits<1, 0x55>(c, d);
  trade_bits<1, 0x55>(e, f);
  trade_bits<1, 0x55>(g, h);
  target[0] = static_cast<uint8_t>(a);
  target[1] = static_cast<uint8_t>(b);
  target[2] = static_cast<uint8_t>(c);
  target[3] = static_cast<uint8_t>(d);
  target[4] = static_cast<uint8_t>(e);
  target[5] = static_cast<uint8_t>(f);
  target[6] = static_cast<uint8_t>(g);
  target[7] = static_cast<uint8_t>(h);
}

}  // namespace

void gather_columns(uint8_t* target, const Surface& surface, Small left, Small row, Small count) {
  const Small columns = to_small(lesser<Small>(to_small(surface.held.right - left), 7) + 1);
  const uint8_t* source = byte_at(surface, row / 8, left);
  for (Small skipped = row % 8;; skipped = 0, source += surface.stride) {
    const Small taken = lesser(count, to_small(8 - skipped));
    if (columns == 8 && taken == 8) {
      transpose(target, source);
    } else {
      uint8_t block[8];
      for (Small column = 0; column < 8; ++column)
        block[column] = column < columns ? source[column] : 0;
      transpose(block, block);
      copy_run(target, block + skipped, taken);
    }
    if (count == taken) return;
    count = to_small(count - taken);
    target += taken;
  }
}

void reverse_order(uint8_t* bytes, Small count) {
  for (uint8_t* last = bytes + count - 1; bytes < last;) exchange(*bytes++, *last--);
}

void reverse_bits(uint8_t* bytes, Small count) {
  for (; count != 0; --count) {
    auto bits = static_cast<uint8_t>(*bytes << 4 | *bytes >> 4);
    bits = static_cast<uint8_t>(static_cast<uint8_t>(bits & 0x33) << 2 |
                                (static_cast<uint8_t>(bits >> 2) & 0x33));
    *bytes++ = static_cast<uint8_t>(static_cast<uint8_t>(bits & 0x55) << 1 |
                                    (static_cast<uint8_t>(bits >> 1) & 0x55));
  }
}

Span changed_rows(const Surface& surface, Small left) {
  Span span = no_columns();
  for (Small page = 0; page <= surface.last_row / 8U; ++page) {
    const PageChange change = surface.changes[page];
    if (change.right < left || change.left > (left | 7)) continue;
    auto row = static_cast<uint8_t>(page * 8);
    for (Small rows = change.rows; rows != 0; rows = to_small(rows >> 1), ++row) {
      if ((rows & 1) != 0) widen(span, row, row);
    }
  }
  return span;
}

void mark_shown(Surface& its_surface, Small pages, const void* shown_on) {
  Surface& surface = by_offset(its_surface);
  surface.shown_on = shown_on;
  surface.scrolled = 0;
  PageChange* change = surface.changes;
  for (; pages != 0; pages = kept(to_small(pages - 1)), ++change) {
    change->left = 0xFF;
    change->right = change->rows = 0;
  }
}

namespace {

/// Rolls up to `piece_bytes` columns, from `top` down, so that one piece of a page is spare enough.
void roll_columns(const Surface& surface, uint8_t* top, Small count, Small rows) {
  const Small last_page = surface.last_row / 8;
  const auto page_at = [&](Small page) { return top + page * surface.stride; };
  uint8_t spare[piece_bytes] MONOPAGE_WORD_ALIGNED = {};

  // Whole pages move round one or more cycles.
  const Small pages = rows / 8;
  for (Small start = 0, moved = 0; pages != 0 && moved <= last_page; ++start, ++moved) {
    copy_run(spare, page_at(start), count);
    Small page = start;
    for (Small from; (from = to_small((page + pages) & last_page)) != start; page = from, ++moved) {
      copy_run(page_at(page), page_at(from), count);
    }
    copy_run(page_at(page), spare, count);
  }

  if (rows % 8 == 0) return;
  copy_run(spare, top, count);
  for (Small page = 0; page <= last_page; ++page) {
    uint8_t* const bytes = page_at(page);
    join_pages(bytes, bytes, page == last_page ? spare : bytes + surface.stride, count, rows % 8);
  }
}

void roll_record(Surface& surface, Small rows) {
  PageChange old[max_ram_pages];
  for (Small page = 0; page <= surface.last_row / 8U; ++page) {
    old[page] = surface.changes[page];
    surface.changes[page] = {0xFF, 0, 0};
  }
  for (Small row = 0; row <= surface.last_row; ++row) {
    const PageChange change = old[row / 8];
    if ((change.rows & row_bit(row)) == 0) continue;
    const Small moved = to_small((row - rows) & surface.last_row);
    widen(surface.changes[moved / 8], change.left, change.right, row_bit(moved));
  }
}

}  // namespace

void roll_surface(Surface& surface, Small rows) {
  for (unsigned column = 0; column < surface.stride; column += piece_bytes) {
    roll_columns(surface, byte_at(surface, 0, to_small(column)),
                 to_small(lesser<unsigned>(surface.stride - column, piece_bytes)), rows);
  }
  if (surface.shown_on != nullptr) roll_record(surface, rows);
}

void invert_window(Surface& surface) {
  uint8_t* byte = byte_at(surface, surface.held.top / 8, surface.held.left);
  for (unsigned left = (pages_between(surface.held.top, surface.held.bottom) + 1U) * surface.stride;
       left != 0; --left) {
    *byte++ ^= 0xFF;
  }
}

Small count_equal(const uint8_t* a, const uint8_t* b, Small count) {
  Small left = count;
  while (left != 0 && *a++ == *b++) --left;
  return to_small(count - left);
}

Small count_differing(const uint8_t* a, const uint8_t* b, Small count, Small gap) {
  Small length = 0;
  for (Small index = 0; index != count && to_small(index - length) <= gap;) {
    ++index;
    if (*a++ != *b++) length = index;
  }
  return length;
}

MONOPAGE_NOINLINE void copy_run(uint8_t* target, const uint8_t* source, unsigned count) {
  copy_bytes<Memory::ram>(target, address_of(source), count);
}

}  // namespace detail
}  // namespace monopage
