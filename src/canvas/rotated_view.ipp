#include "rotated_view.hpp"

#include <monopage/detail/kernels/runs.hpp>

#include "box.hpp"

namespace monopage {
namespace detail {
namespace {

MONOPAGE_INLINE Rotation opposite_of(Rotation rotation) {
  return static_cast<Rotation>(-static_cast<uint8_t>(rotation) & 3);
}

/// Where a box of the view is on the canvas. The opposite rotation gives the way back.
MONOPAGE_NOINLINE void rotate_box(Box& box, Rotation rotation) {
  for (Small turns = static_cast<uint8_t>(rotation); turns != 0; --turns) {
    box = make_box(to_small(255 - box.bottom), box.left, to_small(255 - box.top), box.right);
  }
}

/// Rotates 8x8 pixels in place. `rotation` must not be `none`.
MONOPAGE_INLINE void rotate_block(uint8_t* block, Rotation rotation) {
  // Most of a usual screen is blank, and a blank block stays as it is.
  for (const uint8_t* byte = block; *byte == 0;) {
    if (++byte == block + 8) return;
  }
  if (rotation == Rotation::by_90) transpose(block, block);
  reverse_order(block, 8);
  if (rotation == Rotation::by_180) reverse_bits(block, 8);
  if (rotation == Rotation::by_270) transpose(block, block);
}

}  // namespace

RotatedView::RotatedView(Canvas& target, Rect area, Rotation rotation)
    : target_(surface_of(target)),
      rotation_(static_cast<Rotation>(static_cast<uint8_t>(rotation) % 4)),
      area_(target_.clip),
      tile_(max_canvas_size, max_canvas_size) {
  canvas_ = rotation_ == Rotation::none ? &target : &tile_;
  rotate_box(area_, opposite_of(rotation_));
  has_more_ = has_storage(target_) && narrow(area_, area);
  next_left_ = area_.left;
  next_top_ = area_.top;
}

bool RotatedView::next() {
  if (holds_tile_) move_blocks(Direction::to_target);
  if (!has_more_) return false;
  if (rotation_ == Rotation::none) {
    has_more_ = false;
    return true;
  }
  // The drawing is repeated for each tile, so a low area gets wide tiles.
  const Small later_pages = lesser<Small>(pages_between(next_top_, area_.bottom), 3);
  const Small columns = later_pages == 0   ? tile_bytes
                        : later_pages == 1 ? tile_bytes / 2
                        : later_pages == 2 ? tile_bytes / 3
                                           : tile_bytes / 4;
  const Small left = next_left_ & 0xF8;
  const Small top = next_top_ & 0xF8;
  const Small right = to_small(left + lesser(to_small(columns - 1), to_small(area_.right - left)));
  const Small bottom = lesser<Small>(to_small(top + later_pages * 8 + 7), area_.bottom);
  Surface& tile = surface_of(tile_);
  hold(tile, storage_, left, top, right | 7, bottom | 7);
  tile.clip = make_box(next_left_, next_top_, right, bottom);
  next_left_ = to_small(right + 1);
  if (right == area_.right) {
    next_left_ = area_.left;
    next_top_ = to_small(bottom + 1);
    has_more_ = bottom != area_.bottom;
  }
  move_blocks(Direction::to_tile);
  holds_tile_ = true;
  return true;
}

void RotatedView::move_blocks(Direction direction) {
  const Surface& tile = surface_of(tile_);
  Box box = tile.clip;
  rotate_box(box, rotation_);
  if (direction == Direction::to_target) mark(target_, box.left, box.top, box.right, box.bottom);
  const Rotation rotation = direction == Direction::to_target ? rotation_ : opposite_of(rotation_);

  // Going right on the canvas is a fixed step in the tile, and so is going down.
  const int along_x = reverses_x(rotation_) ? -8 : 8;
  const int along_y = static_cast<int>(reverses_y(rotation_) ? -tile.stride : +tile.stride);
  const int step_right = swaps_axes(rotation_) ? along_y : along_x;
  const int step_down = swaps_axes(rotation_) ? along_x : along_y;
  auto first =
      static_cast<int>(byte_at(tile, (reverses_y(rotation_) ? tile.held.bottom : tile.held.top) / 8,
                               reverses_x(rotation_) ? tile.held.right & 0xF8 : tile.held.left) -
                       storage_);
  for (Small page = box.top / 8; page <= box.bottom / 8U; ++page, first += step_down) {
    uint8_t* bytes = byte_at(target_, page, box.left);
    int offset = first;
    // The canvas may not store the columns beside the box, so the outer blocks are moved in part.
    for (Small x = box.left;; offset += step_right) {
      const Small last = lesser<Small>(x | 7, box.right);
      const Small count = to_small(last - x + 1);
      uint8_t* const block = storage_ + offset;
      if (direction == Direction::to_tile) copy_run(block + x % 8, bytes, count);
      rotate_block(block, rotation);
      if (direction == Direction::to_target) copy_run(bytes, block + x % 8, count);
      if (last == box.right) break;
      bytes += count;
      x = to_small(last + 1);
    }
  }
}

}  // namespace detail
}  // namespace monopage
