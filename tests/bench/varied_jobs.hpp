// The second set: the listed jobs and the rest of the library, each in every ink and in awkward
// places. It is there to show any case that is much slower than its neighbours.
#pragma once

#include "bench/digits.hpp"
#include "bench/font_of_jobs.hpp"
#include "bench/jobs.hpp"

namespace monopage {
namespace bench {

struct Variation {
  Varied style;
  Size canvas;
  bool flushed;  ///< The canvas starts with an empty record, and not with the whole frame due
};

constexpr int variation_count = 9;

inline Variation variation(int index) {
  const auto ink = static_cast<Ink>(index < 5 ? index : 0);
  return {{ink, index < 5 ? ink : Ink::copy,
           index == 5   ? 1
           : index == 6 ? -37
                        : 0,
           index == 5   ? 5
           : index == 6 ? -19
                        : 0},
          index == 7 ? Size{121, 61} : Size{128, 64},
          index == 8};
}

constexpr ScaledFont doubled(font_of_jobs, 2);

// A Sprite does not tell what it is made of, so PlainScreen has its own form of these two.
inline void blit_masked(Canvas& canvas, Point at, Bitmap sheet, Bitmap mask, Ink ink) {
  blit(canvas, at, Sprite(sheet).masked(mask), ink);
}

inline void blit_flipped(Canvas& canvas, Point at, Bitmap bitmap, Ink ink) {
  blit(canvas, at, Sprite(bitmap).flipped(Flip::horizontal), ink);
}

MONOPAGE_JOB(hanzi) {
  hanzi_lines(canvas, style, font_of_jobs, 0, 4);
}

MONOPAGE_JOB(proportional) {
  for (int line = 0; line != 3; ++line) {
    draw_text(canvas, {style.dx, 20 * line + style.dy}, "21.5", digits, style.ink);
    draw_text(canvas, {64 + style.dx, 20 * line + style.dy}, "-1.25", digits, style.ink);
  }
}

MONOPAGE_JOB(scaled) {
  for (int line = 0; line != 2; ++line) {
    draw_text(canvas, {style.dx, 32 * line + style.dy}, "温度湿度", doubled, style.ink);
  }
}

MONOPAGE_JOB(masked) {
  for (Reader<Style> table(workload_sprites, style); table;) {
    blit_masked(canvas, table.point(), hanzi_screen, hanzi_sprite, style.ink);
  }
}

MONOPAGE_JOB(flipped) {
  for (Reader<Style> table(workload_sprites, style); table;) {
    blit_flipped(canvas, table.point(), hanzi_sprite, style.ink);
  }
}

MONOPAGE_JOB(sideways) {
  scroll_sideways(canvas, style.dx == 0 ? 4 : -style.dx);
}

MONOPAGE_JOB(rects) {
  for (Reader<Style> table(workload_rects, style); table;)
    draw_rect(canvas, table.rect(), style.ink);
}

MONOPAGE_JOB(rounded_rects) {
  for (Reader<Style> table(workload_rects, style); table;)
    fill_rounded_rect(canvas, table.rect(), 5, style.ink);
}

MONOPAGE_JOB(grey_rects) {
  constexpr Pattern half(0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA);
  for (Reader<Style> table(workload_rects, style); table;)
    fill_rect(canvas, table.rect(), half, style.ink);
}

MONOPAGE_JOB(thick_lines) {
  for (Reader<Style> table(workload_lines, style); table;) {
    const Point from = table.point();
    draw_line(canvas, from, table.point(), Stroke(3), style.ink);
  }
}

MONOPAGE_JOB(dashed_lines) {
  for (Reader<Style> table(workload_lines, style); table;) {
    const Point from = table.point();
    draw_line(canvas, from, table.point(), Stroke().dashed(5, 3), style.ink);
  }
}

MONOPAGE_JOB(ellipses) {
  for (Reader<Style> table(workload_circles, style); table;) {
    const Point centre = table.point();
    const int radius = table.number();
    draw_ellipse(canvas, centre, radius, radius / 2, style.ink);
  }
}

MONOPAGE_JOB(arcs) {
  for (Reader<Style> table(workload_circles, style); table;) {
    const Point centre = table.point();
    draw_arc(canvas, centre, table.number(), 150, 240, style.ink);
  }
}

MONOPAGE_JOB(outlines) {
  for (Reader<Style> table(workload_triangles, style); table;) {
    const Point corners[] = {table.point(), table.point(), table.point()};
    draw_polygon(canvas, corners, 3, style.ink);
  }
}

MONOPAGE_JOB(polygons) {
  for (Reader<Style> table(workload_triangles, style); table;) {
    const Point corners[] = {table.point(), table.point(), table.point()};
    fill_polygon(canvas, corners, 3, style.ink);
  }
}

}  // namespace bench
}  // namespace monopage

// In two programs, to fit an ATmega328P.
#define MONOPAGE_VARIED_SHAPES(JOB) \
  JOB(pixels)                       \
  JOB(hlines)                       \
  JOB(vlines)                       \
  JOB(lines)                        \
  JOB(fill_rects)                   \
  JOB(circles)                      \
  JOB(discs)                        \
  JOB(triangles)                    \
  JOB(rects)                        \
  JOB(rounded_rects)                \
  JOB(grey_rects)                   \
  JOB(thick_lines)                  \
  JOB(dashed_lines)                 \
  JOB(ellipses)                     \
  JOB(arcs)                         \
  JOB(outlines)                     \
  JOB(polygons)
#define MONOPAGE_VARIED_BITMAPS(JOB) \
  JOB(sprites)                       \
  JOB(masked)                        \
  JOB(flipped)                       \
  JOB(picture)                       \
  JOB(sideways)                      \
  JOB(ascii)                         \
  JOB(hanzi)                         \
  JOB(proportional)                  \
  JOB(scaled)
