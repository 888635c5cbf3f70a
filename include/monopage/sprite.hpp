#pragma once

#include "blit.hpp"

namespace monopage {

enum class Flip : uint8_t { none, horizontal, vertical, both };

class Sprite;

namespace detail {

/// A picture in page order, in flash or in RAM.
struct Plane {
  const uint8_t* bytes;
  Size size;
  Memory memory;
};

void paint_sprite(Surface& surface, Point at, const Sprite& sprite, Ink ink, Painter from_flash,
                  Painter from_ram);
void paint_rotated_sprite(Canvas& canvas, Point at, const Sprite& sprite, Rotation rotation,
                          Ink ink, Painter from_flash, Painter from_ram);

}  // namespace detail

/// Describes how to draw a bitmap or a canvas: only a part of it, through a mask, or flipped. A
/// sprite points to their bytes and does not copy them. You can call `part`, `masked` and `flipped`
/// in any order.
///
///     blit(canvas, at, Sprite(sheet).part({16, 0, 16, 16}).flipped(Flip::horizontal));
///     blit(canvas, at, Sprite(cursor).masked(cursor_mask), Ink::copy);
///     blit(canvas, at, other_canvas);
class Sprite {
 public:
  explicit Sprite(Bitmap bitmap) : Sprite(plane_of(bitmap)) {}
  explicit Sprite(RamBitmap bitmap) : Sprite(plane_of(bitmap)) {}
  /// If the canvas is a strip, the source is the part that the strip holds. A canvas may be drawn
  /// onto itself, but not when it is flipped or rotated.
  Sprite(const Canvas& canvas MONOPAGE_LIFETIME_BOUND);

  /// Selects `area` of the source. `blit` then puts the top left corner of that area at `at`.
  Sprite part(Rect area) const {
    Sprite sprite = *this;
    sprite.part_ = area;
    return sprite;
  }

  /// Mirrors the selected part. `Flip::horizontal` swaps left and right.
  Sprite flipped(Flip flip) const {
    Sprite sprite = *this;
    sprite.flip_ = flip;
    return sprite;
  }

  /// Draws only where `mask` is on. The mask is aligned with the whole source, not with the part,
  /// and counts as off beyond its own edges. With `Ink::copy` the source then has three kinds of
  /// pixel: on, off and transparent.
  Sprite masked(Bitmap mask) const { return masked(plane_of(mask)); }
  Sprite masked(RamBitmap mask) const { return masked(plane_of(mask)); }

 private:
  friend void detail::paint_sprite(detail::Surface& surface, Point at, const Sprite& sprite,
                                   Ink ink, detail::Painter from_flash, detail::Painter from_ram);
  friend void detail::paint_rotated_sprite(Canvas& canvas, Point at, const Sprite& sprite,
                                           Rotation rotation, Ink ink, detail::Painter from_flash,
                                           detail::Painter from_ram);

  explicit Sprite(detail::Plane source)
      : source_(source),
        mask_{nullptr, source.size, source.memory},
        part_(0, 0, source.size.width, source.size.height) {}

  static detail::Plane plane_of(Bitmap bitmap) {
    return {bitmap.data().pointer(), {bitmap.width(), bitmap.height()}, detail::Memory::flash};
  }
  static detail::Plane plane_of(RamBitmap bitmap) {
    return {bitmap.data(), {bitmap.width(), bitmap.height()}, detail::Memory::ram};
  }
  Sprite masked(detail::Plane mask) const {
    Sprite sprite = *this;
    sprite.mask_ = mask;
    return sprite;
  }

  detail::Plane source_;
  detail::Plane mask_;
  Rect part_;
  Flip flip_ = Flip::none;
};

MONOPAGE_INLINE void blit(Canvas& canvas, Point at, const Sprite& sprite, Ink ink = Ink::set) {
  detail::paint_sprite(detail::surface_of(canvas), at, sprite, ink,
                       detail::painter_for<detail::Memory::flash>(ink),
                       detail::painter_for<detail::Memory::ram>(ink));
}

/// Draws the sprite's part, masked and flipped, and then rotated. `at` is the top left corner of
/// the area that the part then covers.
template <typename = void>
MONOPAGE_INLINE void blit(Canvas& canvas, Point at, const Sprite& sprite, Rotation rotation,
                          Ink ink = Ink::set) {
  detail::paint_rotated_sprite(canvas, at, sprite, rotation, ink,
                               detail::painter_for<detail::Memory::flash>(ink),
                               detail::painter_for<detail::Memory::ram>(ink));
}

}  // namespace monopage
