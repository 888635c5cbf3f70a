// The loops that turn a canvas into bytes for a controller.
#include <monopage/detail/job.hpp>
#include <monopage/detail/tiles.hpp>

#include "fill.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE void join_pages(uint8_t* target, const uint8_t* upper, const uint8_t* lower,
                                  unsigned count, Small shift) {
  merge_rows(target, upper, lower, count, shift);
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

void gather_columns(uint8_t* target, const Surface& surface, Small left, Small row, Small count) {
  const Small columns = to_small(lesser<Small>(to_small(surface.held.right - left), 7) + 1);
  for (; count != 0; --count, ++row) {
    const uint8_t* const first = byte_at(surface, row / 8, left);
    const Small mask = row_bit(row);
    Small bits = 0;
    for (const uint8_t* source = first + columns; source != first;) {
      bits = to_small(bits << 1);
      if ((*--source & mask) != 0) bits |= 1;
    }
    *target++ = static_cast<uint8_t>(bits);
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

void mark_shown(Surface& surface, Small pages, const void* shown_on) {
  surface.shown_on = shown_on;
  surface.scrolled = 0;
  PageChange* change = surface.changes;
  for (; pages != 0; --pages, ++change) {
    change->left = 0xFF;
    change->right = change->rows = 0;
  }
}

namespace {

void roll_pixels(Surface& surface, Small rows) {
  const Small last_page = surface.last_row / 8;
  for (unsigned column = 0; column <= surface.last_column; ++column) {
    uint8_t* const top = byte_at(surface, 0, to_small(column));
    uint8_t old[max_ram_pages];
    for (Small page = 0; page <= last_page; ++page) old[page] = top[page * surface.stride];
    const Small shift = shift_by(to_small(-rows));
    for (Small page = 0; page <= last_page; ++page) {
      const Small upper = to_small((page + rows / 8) & last_page);
      const uint8_t lower = old[(upper + 1) & last_page];
      top[page * surface.stride] = static_cast<uint8_t>(
          rows % 8 == 0 ? old[upper]
                        : shift_down(old[upper], shift) >> 8 | shift_down(lower, shift));
    }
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
  roll_pixels(surface, rows);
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

MONOPAGE_NOINLINE void copy_run(uint8_t* target, const uint8_t* source, Small count) {
  copy_bytes<Memory::ram>(target, address_of(source), count);
}

}  // namespace detail
}  // namespace monopage
