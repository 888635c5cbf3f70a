// The benchmark's jobs. The processors run them on a canvas, and the host on a PlainScreen, which
// gives the picture that they must draw.
#pragma once

#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/monopage.hpp>

#define WORKLOAD_ROM MONOPAGE_FLASH
#include "bench/cases/workloads.h"

#include "bench/hanzi_screen.hpp"
#include "bench/hanzi_sprite.hpp"

namespace monopage {
namespace bench {

/// The jobs as the other libraries were measured.
struct AsListed {
  static constexpr Ink ink = Ink::set;
  static constexpr Ink opaque_ink = Ink::copy;
  static constexpr int dx = 0;
  static constexpr int dy = 0;
};

/// The same moved and in another ink, which the compiler cannot see.
struct Varied {
  Ink ink;
  Ink opaque_ink;
  int dx;
  int dy;
};

/// Reads the numbers of a table in order.
template <typename Style>
class Reader {
 public:
  template <size_t rows, size_t columns>
  MONOPAGE_INLINE Reader(const uint8_t (&table)[rows][columns], const Style& style)
      : next_(reinterpret_cast<const uint8_t*>(table)), end_(next_ + sizeof table), style_(style) {}

  MONOPAGE_INLINE explicit operator bool() const { return next_ != end_; }
  MONOPAGE_INLINE int number() { return detail::read_near_flash(next_++); }
  MONOPAGE_INLINE Point point() { return {number() + style_.dx, number() + style_.dy}; }
  MONOPAGE_INLINE Rect rect() {
    return {number() + style_.dx, number() + style_.dy, number(), number()};
  }

 private:
  const uint8_t* next_;
  const uint8_t* end_;
  Style style_;
};

#define MONOPAGE_JOB(name)                   \
  template <typename Screen, typename Style> \
  MONOPAGE_NOINLINE void name(Screen& canvas, const Style& style)

MONOPAGE_JOB(clearing) {
  static_cast<void>(style);
  clear(canvas);
}

MONOPAGE_JOB(pixels) {
  for (Reader<Style> table(workload_pixels, style); table;)
    draw_pixel(canvas, table.point(), style.ink);
}

MONOPAGE_JOB(hlines) {
  for (Reader<Style> table(workload_hlines, style); table;) {
    const Point at = table.point();
    draw_hline(canvas, at, table.number(), style.ink);
  }
}

MONOPAGE_JOB(vlines) {
  for (Reader<Style> table(workload_vlines, style); table;) {
    const Point at = table.point();
    draw_vline(canvas, at, table.number(), style.ink);
  }
}

MONOPAGE_JOB(lines) {
  for (Reader<Style> table(workload_lines, style); table;) {
    const Point from = table.point();
    draw_line(canvas, from, table.point(), style.ink);
  }
}

MONOPAGE_JOB(fill_rects) {
  for (Reader<Style> table(workload_rects, style); table;)
    fill_rect(canvas, table.rect(), style.ink);
}

MONOPAGE_JOB(circles) {
  for (Reader<Style> table(workload_circles, style); table;) {
    const Point centre = table.point();
    draw_circle(canvas, centre, table.number(), style.ink);
  }
}

MONOPAGE_JOB(discs) {
  for (Reader<Style> table(workload_circles, style); table;) {
    const Point centre = table.point();
    fill_circle(canvas, centre, table.number(), style.ink);
  }
}

MONOPAGE_JOB(triangles) {
  for (Reader<Style> table(workload_triangles, style); table;) {
    const Point a = table.point();
    const Point b = table.point();
    fill_triangle(canvas, a, b, table.point(), style.ink);
  }
}

MONOPAGE_JOB(sprites) {
  for (Reader<Style> table(workload_sprites, style); table;)
    blit(canvas, table.point(), hanzi_sprite, style.ink);
}

MONOPAGE_JOB(picture) {
  blit(canvas, {style.dx, style.dy}, hanzi_screen, style.opaque_ink);
}

MONOPAGE_JOB(ascii) {
  for (int line = 0; line != 8; ++line) {
    draw_text(canvas, {style.dx, 8 * line + style.dy}, workload_ascii[line], fonts::ascii6x8,
              style.ink);
  }
}

template <typename Screen, typename Style>
MONOPAGE_INLINE void hanzi_lines(Screen& canvas, const Style& style, const Font& font, int top,
                                 int count) {
  for (int line = 0; line != count; ++line) {
    draw_text(canvas, {style.dx, top + 16 * line + style.dy}, workload_hanzi[line], font,
              style.ink);
  }
}

}  // namespace bench
}  // namespace monopage
