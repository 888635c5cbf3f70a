#pragma once

#include "bitmap.hpp"
#include "canvas.hpp"
#include "detail/bitmaps/painter.hpp"
#include "detail/bitmaps/reorder.hpp"
#include "ink.hpp"
#include "rotation.hpp"

namespace monopage {

/// Draws `bitmap` with its top left corner at `at`. Any size and position is valid. To draw part of
/// a bitmap, to use a mask, to flip it, or to draw another canvas, see `Sprite`.
///
///     blit(canvas, {0, 16}, logo, Ink::copy);
MONOPAGE_INLINE void blit(Canvas& canvas, Point at, Bitmap bitmap, Ink ink = Ink::set) {
  detail::paint_bitmap(detail::surface_of(canvas), at.x, at.y,
                       detail::address_of(bitmap.data().pointer()), bitmap.width(), bitmap.height(),
                       detail::painter_for<detail::Memory::flash>(ink));
}

MONOPAGE_INLINE void blit(Canvas& canvas, Point at, RamBitmap bitmap, Ink ink = Ink::set) {
  detail::paint_bitmap(detail::surface_of(canvas), at.x, at.y, detail::address_of(bitmap.data()),
                       bitmap.width(), bitmap.height(),
                       detail::painter_for<detail::Memory::ram>(ink));
}

/// Draws `bitmap` rotated. `at` is the top left corner of the area that it then covers.
///
///     blit(canvas, {56, 24}, arrow, Rotation::by_90);
template <typename = void>
MONOPAGE_INLINE void blit(Canvas& canvas, Point at, Bitmap bitmap, Rotation rotation,
                          Ink ink = Ink::set) {
  const detail::PackedPicture picture = {bitmap.data().pointer(),
                                         {bitmap.width(), bitmap.height()},
                                         detail::Packing::pages,
                                         detail::Memory::flash};
  detail::paint_reordered(detail::surface_of(canvas), at, picture, rotation, ink);
}

template <typename = void>
MONOPAGE_INLINE void blit(Canvas& canvas, Point at, RamBitmap bitmap, Rotation rotation,
                          Ink ink = Ink::set) {
  const detail::PackedPicture picture = {bitmap.data(),
                                         {bitmap.width(), bitmap.height()},
                                         detail::Packing::pages,
                                         detail::Memory::ram};
  detail::paint_reordered(detail::surface_of(canvas), at, picture, rotation, ink);
}

}  // namespace monopage
