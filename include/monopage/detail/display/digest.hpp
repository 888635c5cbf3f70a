// Flushing with a checksum for each block of the RAM.
//
// A block is 32 columns of a page. The storage of a digest is the address of the state of the link
// that it describes, and then the sums, page by page. A sum describes what is in the RAM, not what
// is on the screen, so it stays true when the start line moves.
#pragma once

#include "../kernels/checksum.hpp"
#include "tiles.hpp"

namespace monopage {
namespace detail {

constexpr Small block_columns = piece_bytes;

constexpr unsigned blocks_in(unsigned width) {
  return (width + block_columns - 1) / block_columns;
}

constexpr unsigned digest_bytes(unsigned width, unsigned ram_pages) {
  return static_cast<unsigned>(sizeof(void*)) + sum_length * blocks_in(width) * ram_pages;
}

/// Ties the digest to the display that has `state`. The sums are kept only if the digest was last
/// used with this display, and nothing else has written to the display since.
void claim_digest(uint8_t* digest, unsigned byte_count, LinkState& state);
/// Stores the sum of a block's bytes. Returns true if the old sum was different or unknown.
bool replace_sum(uint8_t* sum, const uint8_t* bytes, Small count);
void forget_sum(uint8_t* sum);

/// Like `Overwrite`, but leaves out the blocks that the RAM has already.
class Digested {
 public:
  static constexpr unsigned grain = block_columns;

  template <typename Link>
  MONOPAGE_INLINE Digested(Link& link, uint8_t* its_digest) : digest_(its_digest) {
    claim_digest(digest_, digest_bytes(link.spec().last_column + 1U, link.spec().ram_pages),
                 link.state);
  }

  /// Takes the outcome of the whole flush. After a failure, the next flush starts afresh.
  MONOPAGE_INLINE Status finish(LinkState& state, Status status) const {
    if (status == Status::ok) state.job = digest_;
    return status;
  }

  template <Holder holder, typename Link>
  Status send(Link& link, const Surface& surface, Small top, Small page, Span columns) const {
    const uint8_t last_column = link.spec().last_column;
    // The RAM equals a canvas outside `columns`, so the rest of a block need not be sent. That does
    // not hold for the lines below a short screen, which keep whatever scrolled into them.
    const bool whole_blocks =
        holder == Holder::canvas && link.scrolls_in_hardware() && !link.shows_whole_ring();
    uint8_t* sum =
        digest_ + sizeof(void*) +
        sum_length * (page * blocks_in(last_column + 1U) + columns.first / block_columns);
    Span due = no_columns();
    Span block = {static_cast<uint8_t>(columns.first & ~(block_columns - 1U)), 0};
    for (;; block.first = static_cast<uint8_t>(block.last + 1), sum += sum_length) {
      block.last = block.first | (block_columns - 1);
      if (block.last > last_column) block.last = last_column;
      Span part = block;
      if (!whole_blocks && part.first < columns.first) part.first = columns.first;
      if (!whole_blocks && part.last > columns.last) part.last = columns.last;

      bool differs = true;
      if (holder == Holder::canvas || (part.first == block.first && part.last == block.last)) {
        uint8_t buffer[piece_bytes] MONOPAGE_WORD_ALIGNED;
        Small count = to_small(block.last - block.first + 1);
        const uint8_t* const bytes =
            fetch<holder>(link, surface, top, link.in_sending_order(block).first, count, buffer);
        differs = replace_sum(sum, bytes, count);
      } else {
        forget_sum(sum);  // A small strip holds only a part of the block.
      }

      // Neighbours that differ go out together.
      if (differs) widen(due, part.first, part.last);
      const bool is_last = block.last >= columns.last;
      if ((is_last || !differs) && !is_empty(due)) {
        MONOPAGE_TRY(Overwrite().send<holder>(link, surface, top, page, due));
        due = no_columns();
      }
      if (is_last) return Status::ok;
    }
  }

 private:
  uint8_t* digest_;
};

/// The surface must fit.
template <typename Link>
Status flush_digest(Link& link, Surface& surface, uint8_t* digest) {
  const Digested digested(link, digest);
  return digested.finish(link.state, flush_by(link, surface, &link.state.job, digested));
}

template <typename Link>
Status flush_tiles_digest(Link& link, const Tiles& tiles, uint8_t* digest) {
  const Digested digested(link, digest);
  return digested.finish(link.state, send_all_tiles(link, tiles, link.state.line, digested));
}

template <typename Link>
Status scroll_tiles_digest(Link& link, const Tiles& tiles, int rows, uint8_t* digest) {
  const Digested digested(link, digest);
  return digested.finish(link.state, scroll_tiles(link, tiles, rows, digested));
}

}  // namespace detail
}  // namespace monopage
