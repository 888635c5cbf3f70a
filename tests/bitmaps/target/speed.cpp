// Draws each picture twice: with the library's call, and then pixel by pixel. See speed_test.cpp.

#include "drawing/drawing.hpp"
#include "drawing/record.hpp"
#include "support/probe.hpp"

namespace mp = monopage;
using mp::test::flash_noise;

namespace {

mp::Framebuffer<64, 64> canvas;
// The compiler must not know the places.
volatile int8_t left = 5;
volatile int8_t top = 3;

template <typename Draw>
MONOPAGE_NOINLINE void measure(Draw draw) {
  clear(canvas);
  mp::test::forget_changes(canvas);
  const mp::Point at(left, top);
  mp::probe::start();
  draw(at);
  mp::probe::stop();
  mp::probe::report(canvas.data(), 64 * 64 / 8);
}

/// Reads 32x32 pixels in either order, one byte at a time, and calls `plot(index, bit)` for each
/// pixel that is on.
template <typename Plot>
MONOPAGE_INLINE void each_pixel(Plot plot) {
  for (uint8_t index = 0; index != 128; ++index) {
    uint8_t byte = mp::detail::read_near_flash(flash_noise + index);
    for (uint8_t bit = 0; bit != 8; ++bit, byte = static_cast<uint8_t>(byte >> 1)) {
      if ((byte & 1) != 0) plot(index, bit);
    }
  }
}

constexpr mp::Bitmap pages(mp::in_flash(flash_noise), 32, 32);
constexpr mp::RowBitmap xbm(mp::in_flash(flash_noise), 32, 32, mp::PixelOrder::lsb_first);
constexpr mp::RowBitmap gfx(mp::in_flash(flash_noise), 32, 32, mp::PixelOrder::msb_first);

MONOPAGE_INLINE void plot(mp::Point at, int x, int y) {
  mp::draw_pixel(canvas, {at.x + x, at.y + y});
}

}  // namespace

int main() {
  using mp::Point;
  measure([](Point at) { blit(canvas, at, pages); });
  measure([](Point at) { each_pixel([at](int i, int b) { plot(at, i & 31, (i >> 5) * 8 + b); }); });
  measure([](Point at) { blit(canvas, at, xbm); });
  measure([](Point at) { each_pixel([at](int i, int b) { plot(at, (i & 3) * 8 + b, i >> 2); }); });
  measure([](Point at) { blit(canvas, at, gfx); });
  measure(
      [](Point at) { each_pixel([at](int i, int b) { plot(at, (i & 3) * 8 + 7 - b, i >> 2); }); });
  measure([](Point at) { blit(canvas, at, pages, mp::Rotation::by_90); });
  measure([](Point at) {
    each_pixel([at](int i, int b) { plot(at, 31 - (i >> 5) * 8 - b, i & 31); });
  });
  measure([](Point at) { blit(canvas, at, xbm, mp::Rotation::by_90); });
  measure([](Point at) {
    each_pixel([at](int i, int b) { plot(at, 31 - (i >> 2), (i & 3) * 8 + b); });
  });
  mp::probe::finish();
}
