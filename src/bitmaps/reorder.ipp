// In every packing, a byte holds 8 neighbouring pixels along one axis. If that axis is vertical on
// the canvas, the bytes only need to be gathered. Otherwise each 8 of them are also transposed.
#include <monopage/detail/bitmaps/reorder.hpp>
#include <monopage/detail/kernels/runs.hpp>

#include "../canvas/axes.hpp"
#include "../canvas/box.hpp"

namespace monopage {
namespace detail {
namespace {

/// How to walk through the bytes of a picture along one axis.
struct ByteAxis {
  int length;      ///< In pixels
  uintptr_t step;  ///< From one byte to the next. A step backwards wraps around.
  Small padding;   ///< The unused bits of the first byte
  bool in_bits;    ///< Whether the 8 pixels of a byte lie along this axis
};

/// A picture as it lies on the canvas.
class ByteWalk {
 public:
  MONOPAGE_INLINE ByteWalk(const PackedPicture& picture, Rotation rotation)
      : first_(reinterpret_cast<uintptr_t>(picture.bytes)),
        memory_(picture.memory),
        high_bit_first_(picture.packing == Packing::rows_msb_first) {
    const bool in_rows = picture.packing != Packing::pages;
    const auto width = static_cast<unsigned>(picture.size.width);
    ByteAxis& x = swaps_axes(rotation) ? down_ : across_;
    ByteAxis& y = swaps_axes(rotation) ? across_ : down_;
    x = {picture.size.width, 1, 0, in_rows};
    y = {picture.size.height, in_rows ? (width + 7) / 8 : width, 0, !in_rows};
    if (reverses_x(rotation)) reverse(x);
    if (reverses_y(rotation)) reverse(y);
  }

  const ByteAxis& across() const { return across_; }
  const ByteAxis& down() const { return down_; }

  /// Makes `width` bytes in page order, from up to 8 rows. `x` and `y` count the padding too, and
  /// are multiples of 8 on the axis of the bits. `columns` needs room for whole blocks of 8.
  MONOPAGE_NOINLINE void convert(uint8_t* columns, unsigned x, unsigned y, Small width,
                                 Small height) const {
    if (down_.in_bits) {
      gather(columns, first_ + x * across_.step + y / 8 * down_.step, across_.step, width);
      if (high_bit_first_) reverse_bits(columns, width);
      return;
    }
    uintptr_t source = first_ + x / 8 * across_.step + y * down_.step;
    for (const uint8_t* const end = columns + width; columns < end; columns += 8) {
      gather(columns, source, down_.step, height);
      for (Small row = height; row != 8; ++row) columns[row] = 0;
      transpose(columns, columns);
      if (high_bit_first_) reverse_order(columns, 8);
      source += across_.step;
    }
  }

 private:
  MONOPAGE_NOINLINE void reverse(ByteAxis& axis) {
    unsigned last = static_cast<unsigned>(axis.length) - 1;
    if (axis.in_bits) {
      axis.padding = to_small(7 - last % 8);
      last /= 8;
      high_bit_first_ = !high_bit_first_;
    }
    first_ += last * axis.step;
    axis.step = 0 - axis.step;
  }

  MONOPAGE_NOINLINE void gather(uint8_t* target, uintptr_t source, uintptr_t step,
                                Small count) const {
    if (needs_flash_reads(memory_)) {
      do *target++ = read_near_flash(pointer_to<const uint8_t>(source));
      while (source += step, --count != 0);
    } else {
      do *target++ = *pointer_to<const uint8_t>(source);
      while (source += step, --count != 0);
    }
  }

  ByteAxis across_;
  ByteAxis down_;
  uintptr_t first_;
  Memory memory_;
  bool high_bit_first_;
};

/// The visible part of a picture along one axis, widened to start at a whole byte.
struct ByteRange {
  int on_canvas;
  unsigned in_picture;
  unsigned count;
};

MONOPAGE_NOINLINE void find_range(ByteRange& range, const ByteAxis& axis, int at, Small first,
                                  Small last) {
  const unsigned hidden = distance(at, static_cast<int>(first)) + axis.padding;
  const unsigned early = axis.in_bits ? hidden % 8 : 0;
  range = {static_cast<int>(first) - static_cast<int>(early), hidden - early,
           early + to_small(last - first) + 1};
}

}  // namespace

void paint_reordered(Surface& surface, Point at, const PackedPicture& picture, Rotation rotation,
                     Painter from_ram) {
  const ByteWalk walk(picture, rotation);
  // The narrower clip hides the padding.
  const Box outer = enter_clip(surface, {at.x, at.y, walk.across().length, walk.down().length});
  if (!is_empty(surface.clip)) {
    ByteRange across;
    ByteRange down;
    find_range(across, walk.across(), at.x, surface.clip.left, surface.clip.right);
    find_range(down, walk.down(), at.y, surface.clip.top, surface.clip.bottom);
    uint8_t columns[64] MONOPAGE_WORD_ALIGNED;
    for (unsigned y = 0; y < down.count; y += 8) {
      for (unsigned x = 0; x < across.count; x += sizeof columns) {
        const Small width = to_small(lesser<unsigned>(across.count - x, sizeof columns));
        walk.convert(columns, across.in_picture + x, down.in_picture + y, width,
                     to_small(lesser(down.count - y, 8U)));
        paint_bitmap(surface, across.on_canvas + static_cast<int>(x),
                     down.on_canvas + static_cast<int>(y), address_of(columns),
                     static_cast<int>(width), 8, from_ram);
      }
    }
  }
  change_clip(surface, outer);
}

}  // namespace detail
}  // namespace monopage
