// Pictures that are stored row by row, as XBM files and Adafruit GFX have them. Each row starts at
// a new byte. They are converted as they are drawn, so a `Bitmap` is faster.
#pragma once

#include "blit.hpp"

namespace monopage {

/// Which bit of a byte is the leftmost of its eight pixels.
enum class PixelOrder : uint8_t {
  lsb_first,  ///< Bit 0, as in XBM files and u8g2's `drawXBM`
  msb_first,  ///< Bit 7, as in Adafruit GFX's `drawBitmap`
};

namespace detail {

constexpr Packing packing_of(PixelOrder order) {
  return order == PixelOrder::lsb_first ? Packing::rows_lsb_first : Packing::rows_msb_first;
}

/// What `blit` takes: a `RowBitmap` or a `RamRowBitmap`.
class AnyRowBitmap {
 public:
  constexpr int width() const { return picture_.size.width; }
  constexpr int height() const { return picture_.size.height; }

 protected:
  constexpr AnyRowBitmap(const uint8_t* bytes, Size size, PixelOrder order, Memory memory)
      : picture_{bytes, size, packing_of(order), memory} {}

 private:
  friend PackedPicture packed_picture_of(const AnyRowBitmap& bitmap) { return bitmap.picture_; }

  PackedPicture picture_;
};

}  // namespace detail

/// A picture in flash, with `(width + 7) / 8` bytes for each row.
///
///     constexpr RowBitmap logo(in_flash(logo_bits), logo_width, logo_height,
///     PixelOrder::lsb_first);
class RowBitmap : public detail::AnyRowBitmap {
 public:
  constexpr RowBitmap(InFlash<uint8_t> bytes, int width, int height, PixelOrder order)
      : AnyRowBitmap(bytes.pointer(), {width, height}, order, detail::Memory::flash) {}
};

/// Like `RowBitmap`, but in RAM. The bytes are not copied: they are read each time it is drawn.
class RamRowBitmap : public detail::AnyRowBitmap {
 public:
  constexpr RamRowBitmap(const uint8_t* bytes MONOPAGE_LIFETIME_BOUND, int width, int height,
                         PixelOrder order)
      : AnyRowBitmap(bytes, {width, height}, order, detail::Memory::ram) {}
};

/// These draw a `RowBitmap` or a `RamRowBitmap` as the calls of blit.hpp draw a `Bitmap`.
template <typename = void>
MONOPAGE_INLINE void blit(Canvas& canvas, Point at, const detail::AnyRowBitmap& bitmap,
                          Rotation rotation, Ink ink = Ink::set) {
  detail::paint_reordered(detail::surface_of(canvas), at, packed_picture_of(bitmap), rotation, ink);
}

MONOPAGE_INLINE void blit(Canvas& canvas, Point at, const detail::AnyRowBitmap& bitmap,
                          Ink ink = Ink::set) {
  blit(canvas, at, bitmap, Rotation::none, ink);
}

}  // namespace monopage
