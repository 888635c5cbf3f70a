#pragma once

#include "detail/canvas/surface.hpp"
#include "geometry.hpp"

namespace monopage {

class Canvas;

namespace detail {
MONOPAGE_INLINE Surface& surface_of(Canvas& canvas);
MONOPAGE_INLINE const Surface& surface_of(const Canvas& canvas);
}  // namespace detail

/// A picture to draw on, in screen coordinates. It records what has changed since the last flush.
/// Functions take a `Canvas&`; most programs declare a `Framebuffer`.
class Canvas {
 public:
  /// The number of bytes of storage that a canvas of this size needs.
  static constexpr size_t storage_bytes(int width, int height) {
    return (static_cast<size_t>(width) + sizeof(detail::PageChange)) *
           static_cast<size_t>(detail::page_count(height));
  }

  /// Makes a blank canvas in `storage`, which must have `storage_bytes(width, height)` bytes and
  /// must outlive the canvas. Drawing is fastest when its address is divisible by 4. If the width
  /// or height is outside 1 to 256, nothing is ever drawn or stored.
  Canvas(uint8_t* storage, int width, int height);

  Canvas(const Canvas&) = delete;
  Canvas& operator=(const Canvas&) = delete;

  int width() const { return surface_.stride == 0 ? 0 : surface_.last_column + 1; }
  int height() const { return surface_.stride == 0 ? 0 : surface_.last_row + 1; }

  /// Returns whether a pixel is on. A pixel outside the canvas is off.
  bool pixel(Point at) const;

  /// The bytes of the picture as it appears on the screen. Each page (8 rows) has `width()` bytes,
  /// the top page comes first, and bit 0 is the top row of a page.
  const uint8_t* data() const {
    return detail::byte_at(surface_, surface_.held.top / 8, surface_.held.left);
  }

  /// Limits all drawing, `clear` and scrolling to `area`. It replaces any earlier clip.
  void set_clip(Rect area);
  void reset_clip() { detail::change_clip(surface_, surface_.held); }
  /// The part of the canvas that drawing can change.
  Rect clip() const;

  /// Makes the next flush send `area` again. The clip does not affect this.
  void invalidate(Rect area);

 protected:
  /// A constructor for derived classes, which must then call `detail::hold`.
  MONOPAGE_INLINE Canvas(int width, int height, detail::PageChange* changes) {
    detail::Surface& surface = detail::by_offset(surface_);
    surface.shown_on = nullptr;
    surface.changes = changes;
    surface.last_column = static_cast<uint8_t>(width - 1);
    surface.last_row = static_cast<uint8_t>(height - 1);
    surface.scrolled = 0;
    surface.open_width = static_cast<uint8_t>(width);
  }
  /// The same, for a canvas that records no changes.
  MONOPAGE_INLINE Canvas(int width, int height) : Canvas(width, height, nullptr) {
    surface_.open_width = 0;
  }

 private:
  friend detail::Surface& detail::surface_of(Canvas& canvas);
  friend const detail::Surface& detail::surface_of(const Canvas& canvas);

  detail::Surface surface_;
};

/// A canvas with its own storage, blank at first. If the constructor of another global draws on a
/// global one that has not been constructed yet, nothing is drawn.
///
///     Framebuffer<128, 64> canvas;
template <int Width, int Height>
class Framebuffer : public Canvas {
  static_assert(Width >= 1 && Width <= detail::max_canvas_size && Height >= 1 &&
                    Height <= detail::max_canvas_size,
                "A canvas is 1 to 256 pixels wide and high");

 public:
  // This is not constexpr, because that would put a copy of the storage in flash.
  Framebuffer() : Canvas(Width, Height, changes_) {
    detail::hold(detail::surface_of(*this), pixels_, 0, 0, Width - 1, Height - 1);
  }

 private:
  uint8_t pixels_[Width * detail::page_count(Height)] MONOPAGE_WORD_ALIGNED;
  detail::PageChange changes_[detail::page_count(Height)];
};

/// Turns off every pixel within the clip.
void clear(Canvas& canvas);

namespace detail {

MONOPAGE_INLINE Surface& surface_of(Canvas& canvas) {
  return canvas.surface_;
}
MONOPAGE_INLINE const Surface& surface_of(const Canvas& canvas) {
  return canvas.surface_;
}

/// A canvas that stores only one box of its picture at a time, and does not record changes.
class Window : public Canvas {
 public:
  Window(int width, int height) : Canvas(width, height) {}

  /// Call this before any drawing. See `hold`.
  void move_to(uint8_t* storage, Box held) {
    hold(surface_of(*this), storage, held.left, held.top, held.right, held.bottom);
  }
};

}  // namespace detail
}  // namespace monopage
