// The internal state of a canvas, shared by the drawing functions and the display.
#pragma once

#include <stddef.h>

#include "../../geometry.hpp"
#include "../kernels/memory.hpp"

namespace monopage {
namespace detail {

/// A rectangle of pixels, all four edges included. It is empty when left > right or top > bottom.
struct MONOPAGE_WORD_ALIGNED Box {
  uint8_t left;
  uint8_t top;
  uint8_t right;
  uint8_t bottom;
};

/// The part of one page that may differ from what the display shows: some rows of some columns.
struct PageChange {
  uint8_t left;   ///< 255 when nothing changed
  uint8_t right;  ///< Inclusive; 0 when nothing changed
  uint8_t rows;   ///< A mask, bit 0 on top
};

struct Surface {
  /// The address that page 0, column 0 would have. In a `Window` that address is outside the
  /// storage, so this is an integer and not a pointer.
  uintptr_t origin;
  /// The display that shows this canvas. Its picture, moved up by `scrolled`, equals the canvas
  /// except in the areas in `changes`. While this is null, the next flush sends the whole frame, so
  /// drawing does not record changes.
  const void* shown_on;
  PageChange* changes;  ///< One for each page; null in a window, whose `shown_on` stays null
  Box clip;             ///< Always within `held`
  Box held;             ///< The area in storage: the whole canvas, unless this is a window
  uint16_t stride;      ///< Bytes from one page to the next
  uint8_t last_column;
  uint8_t last_row;
  uint8_t scrolled;  ///< Rows scrolled up since the last flush, modulo 256
  /// The width, while the clip is the whole canvas. A pixel then needs two comparisons instead of
  /// four. It is 0 under a smaller clip, in a window, and at a width of 256. Code that
  /// narrows `clip` without `change_clip` must set it to 0.
  uint8_t open_width;
};

constexpr int max_canvas_size = 256;

constexpr int page_count(int height) {
  return (height + 7) / 8;
}

/// False for a canvas of an invalid size, and for a global one whose constructor has not run yet.
/// Such a surface is all zeros, which is a clip of one pixel. So whatever writes to the storage
/// must test this as well as the clip.
MONOPAGE_INLINE bool has_storage(const Surface& surface) {
  return surface.stride != 0;
}

/// The address of the byte at a page and column, which must be within `held`.
MONOPAGE_INLINE uint8_t* byte_at(const Surface& surface, Small page, Small column) {
  return pointer_to<uint8_t>(surface.origin + static_cast<unsigned>(page) * surface.stride +
                             column);
}

/// Reduces `box` to its overlap with `area`. If there is none, makes `box` empty and returns false.
bool narrow(Box& box, const Rect& area);

/// Makes `clip`, which must be empty or within `held`, the surface's clip.
void change_clip(Surface& surface, Box clip);

/// Records a box as changed. The box must not be empty, and `shown_on` must not be null.
void record_change(Surface& surface, Small left, Small top, Small right, Small bottom);

/// Calls `record_change` if the surface is recording changes.
MONOPAGE_INLINE void mark(Surface& surface, Small left, Small top, Small right, Small bottom) {
  if (surface.shown_on != nullptr) record_change(surface, left, top, right, bottom);
}

/// Makes the surface keep the given box of its picture in `storage`, blanks it, and sets the clip
/// to it. `top` must be a multiple of 8.
void hold(Surface& surface, uint8_t* storage, Small left, Small top, Small right, Small bottom);

}  // namespace detail
}  // namespace monopage
