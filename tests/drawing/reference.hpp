// What each drawing call should do, asked pixel by pixel in wide arithmetic. It shares no code with
// the library.
#pragma once

#include <functional>
#include <monopage/host/picture.hpp>

#include "drawing/drawing.hpp"

namespace monopage::test {

/// What a shape or source has at one pixel.
enum class Dot { nothing, off, on };
using Figure = std::function<Dot(int x, int y)>;

/// Applies `ink` to each pixel within `clip`.
void ink_figure(host::Picture& picture, Rect clip, const Figure& figure, Ink ink);

/// `source` with its top left at (x, y). It must outlive the figure.
Figure placed(const host::Picture& source, int x, int y);

/// `upright` is a figure of `size` at (0, 0). This rotates it, and moves its new top left to `at`.
Figure rotated(const Figure& upright, Size size, Rotation rotation, Point at);

/// Does to `picture` what `perform` does to a canvas.
void perform_plainly(host::Picture& picture, Rect clip, const Drawing& drawing);

/// Page-order bytes as a picture.
host::Picture picture_of(const std::uint8_t* bytes, int width, int height);
host::Picture picture_of(const Canvas& canvas);
/// Row-order bytes as a picture.
host::Picture picture_of_rows(const std::uint8_t* bytes, Size size, PixelOrder order);

constexpr Rect everywhere = {0, 0, 32767, 32767};

}  // namespace monopage::test
