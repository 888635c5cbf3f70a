// One drawing call as data. The host checks these against a plain reference, and the simulated
// processors, which compile this file too, against the host.
#pragma once

#include <monopage/monopage.hpp>

namespace monopage {
namespace test {

// clang-format off
enum class Call : uint8_t {
  pixel, hline, vline, line, stroke, polyline, rect, filled_rect, rounded_rect, filled_rounded_rect,
  circle, filled_circle, ellipse, filled_ellipse, sector, arc, triangle, filled_triangle, polygon,
  filled_polygon, bitmap, sprite, row_bitmap, rotated_bitmap, rotated_sprite, rotated_row_bitmap,
  clear, scroll, scroll_sideways,
};
// clang-format on
constexpr int call_count = static_cast<int>(Call::scroll_sideways) + 1;

/// Some of the bytes of `noise`.
struct NoiseBitmap {
  uint8_t offset;
  Size size;
  bool in_ram;
};

struct Drawing {
  Call call = Call::pixel;
  Ink ink = Ink::set;
  Point points[5];
  uint8_t point_count = 0;
  Rect area;
  int16_t radius_x = 0;
  int16_t radius_y = 0;
  int16_t start_degrees = 0;
  int16_t sweep_degrees = 0;
  int16_t distance = 0;  ///< Of a scroll
  Stroke stroke = Stroke();
  bool patterned = false;
  NoiseBitmap source = {};
  NoiseBitmap mask = {};
  bool masked = false;
  bool whole = true;  ///< Otherwise `area` is the sprite's part
  Flip flip = Flip::none;
  Rotation rotation = Rotation::none;
  PixelOrder order = PixelOrder::lsb_first;
};

constexpr uint8_t noise(unsigned long index) {
  return static_cast<uint8_t>((index + 9) * (index + 77) * (index + 301) / 7);
}

#define MONOPAGE_NOISE4(i) noise(i), noise((i) + 1), noise((i) + 2), noise((i) + 3)
#define MONOPAGE_NOISE16(i) \
  MONOPAGE_NOISE4(i), MONOPAGE_NOISE4((i) + 4), MONOPAGE_NOISE4((i) + 8), MONOPAGE_NOISE4((i) + 12)
#define MONOPAGE_NOISE64(i)                                                    \
  MONOPAGE_NOISE16(i), MONOPAGE_NOISE16((i) + 16), MONOPAGE_NOISE16((i) + 32), \
      MONOPAGE_NOISE16((i) + 48)
#define MONOPAGE_NOISE \
  MONOPAGE_NOISE64(0), MONOPAGE_NOISE64(64), MONOPAGE_NOISE64(128), MONOPAGE_NOISE64(192)

const uint8_t flash_noise[256] MONOPAGE_WORD_ALIGNED MONOPAGE_FLASH = {MONOPAGE_NOISE};
const uint8_t ram_noise[256] MONOPAGE_WORD_ALIGNED = {MONOPAGE_NOISE};
constexpr Pattern noise_pattern(MONOPAGE_NOISE4(0), MONOPAGE_NOISE4(4));

inline Bitmap flash_bitmap(const NoiseBitmap& bitmap) {
  return {in_flash(flash_noise + bitmap.offset), bitmap.size.width, bitmap.size.height};
}

inline RamBitmap ram_bitmap(const NoiseBitmap& bitmap) {
  return {ram_noise + bitmap.offset, bitmap.size.width, bitmap.size.height};
}

/// `style` is the ink, with or without a rotation before it.
template <typename... Style>
void blit_rows(Canvas& canvas, const Drawing& d, Style... style) {
  const Size size = d.source.size;
  if (d.source.in_ram) {
    blit(canvas, d.points[0],
         RamRowBitmap(ram_noise + d.source.offset, size.width, size.height, d.order), style...);
  } else {
    blit(canvas, d.points[0],
         RowBitmap(in_flash(flash_noise + d.source.offset), size.width, size.height, d.order),
         style...);
  }
}

inline Sprite sprite_of(const Drawing& d) {
  Sprite sprite = d.source.in_ram ? Sprite(ram_bitmap(d.source)) : Sprite(flash_bitmap(d.source));
  if (d.masked)
    sprite =
        d.mask.in_ram ? sprite.masked(ram_bitmap(d.mask)) : sprite.masked(flash_bitmap(d.mask));
  return (d.whole ? sprite : sprite.part(d.area)).flipped(d.flip);
}

/// The fills, which take a pattern or none before their ink.
template <typename... Style>
void fill(Canvas& canvas, const Drawing& d, const Style&... style) {
  const Point* p = d.points;
  switch (d.call) {
    case Call::filled_rect:
      return fill_rect(canvas, d.area, style...);
    case Call::filled_rounded_rect:
      return fill_rounded_rect(canvas, d.area, d.radius_x, style...);
    case Call::filled_circle:
      return fill_circle(canvas, p[0], d.radius_x, style...);
    case Call::filled_ellipse:
      return fill_ellipse(canvas, p[0], d.radius_x, d.radius_y, style...);
    case Call::sector:
      return fill_sector(canvas, p[0], d.radius_x, d.start_degrees, d.sweep_degrees, style...);
    case Call::filled_triangle:
      return fill_triangle(canvas, p[0], p[1], p[2], style...);
    default:
      return fill_polygon(canvas, p, d.point_count, style...);
  }
}

/// The calls before `Call::bitmap`.
inline void draw_shape(Canvas& canvas, const Drawing& d) {
  const Point* p = d.points;
  switch (d.call) {
    case Call::pixel:
      return draw_pixel(canvas, p[0], d.ink);
    case Call::hline:
      return draw_hline(canvas, {d.area.x, d.area.y}, d.area.width, d.ink);
    case Call::vline:
      return draw_vline(canvas, {d.area.x, d.area.y}, d.area.height, d.ink);
    case Call::line:
      return draw_line(canvas, p[0], p[1], d.ink);
    case Call::stroke:
      return draw_line(canvas, p[0], p[1], d.stroke, d.ink);
    case Call::polyline:
      return draw_polyline(canvas, p, d.point_count, d.ink);
    case Call::rect:
      return draw_rect(canvas, d.area, d.ink);
    case Call::rounded_rect:
      return draw_rounded_rect(canvas, d.area, d.radius_x, d.ink);
    case Call::circle:
      return draw_circle(canvas, p[0], d.radius_x, d.ink);
    case Call::ellipse:
      return draw_ellipse(canvas, p[0], d.radius_x, d.radius_y, d.ink);
    case Call::arc:
      return draw_arc(canvas, p[0], d.radius_x, d.start_degrees, d.sweep_degrees, d.ink);
    case Call::triangle:
      return draw_triangle(canvas, p[0], p[1], p[2], d.ink);
    case Call::polygon:
      return draw_polygon(canvas, p, d.point_count, d.ink);
    default:
      return d.patterned ? fill(canvas, d, noise_pattern, d.ink) : fill(canvas, d, d.ink);
  }
}

/// The rest.
inline void move_pixels(Canvas& canvas, const Drawing& d) {
  const Point* p = d.points;
  switch (d.call) {
    case Call::bitmap:
      return d.source.in_ram ? blit(canvas, p[0], ram_bitmap(d.source), d.ink)
                             : blit(canvas, p[0], flash_bitmap(d.source), d.ink);
    case Call::sprite:
      return blit(canvas, p[0], sprite_of(d), d.ink);
    case Call::row_bitmap:
      return blit_rows(canvas, d, d.ink);
    case Call::rotated_bitmap:
      return d.source.in_ram ? blit(canvas, p[0], ram_bitmap(d.source), d.rotation, d.ink)
                             : blit(canvas, p[0], flash_bitmap(d.source), d.rotation, d.ink);
    case Call::rotated_sprite:
      return blit(canvas, p[0], sprite_of(d), d.rotation, d.ink);
    case Call::rotated_row_bitmap:
      return blit_rows(canvas, d, d.rotation, d.ink);
    case Call::clear:
      return clear(canvas);
    case Call::scroll:
      return scroll(canvas, d.distance);
    default:
      return scroll_sideways(canvas, d.distance);
  }
}

inline void perform(Canvas& canvas, const Drawing& d) {
  return d.call < Call::bitmap ? draw_shape(canvas, d) : move_pixels(canvas, d);
}

}  // namespace test
}  // namespace monopage
