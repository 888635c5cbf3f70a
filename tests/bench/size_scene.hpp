// What the programs whose size is measured draw, and how their pins are numbered.
#pragma once

#include <monopage/monopage.hpp>

#include "bench/font4.hpp"

namespace monopage {
namespace bench {

enum class Pin : uint8_t { select, a0, reset, mosi, clock };

const uint8_t arrow_bytes[] MONOPAGE_FLASH = {0x18, 0x18, 0x18, 0x18, 0xFF, 0x7E, 0x3C, 0x18};

template <typename Screen>
MONOPAGE_INLINE void draw_words(Screen& canvas) {
  draw_text(canvas, {0, 0}, "温度湿度", font4);
}

template <typename Screen>
MONOPAGE_INLINE void draw_shapes(Screen& canvas) {
  draw_pixel(canvas, {100, 3});
  draw_line(canvas, {0, 20}, {127, 30});
  fill_rect(canvas, {2, 35, 20, 10});
  draw_rect(canvas, {2, 50, 20, 10});
  draw_circle(canvas, {40, 45}, 10);
  fill_circle(canvas, {65, 45}, 9);
  fill_triangle(canvas, {80, 60}, {95, 35}, {110, 55});
  blit(canvas, {115, 43}, Bitmap(in_flash(arrow_bytes), 8, 8));
}

}  // namespace bench
}  // namespace monopage
