#include <monopage/pattern.hpp>

#include "values.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

const Point* points_of(const monopage_point* points) {
  static_assert(sizeof(monopage_point) == sizeof(Point), "An array of one is read as the other");
  return reinterpret_cast<const Point*>(points);
}

Pattern pattern_of(const monopage_pattern* pattern) {
  const uint8_t* const c = pattern->columns;
  return {c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]};
}

}  // namespace

void monopage_draw_pixel(monopage_canvas* canvas, int x, int y, monopage_ink ink) {
  if (canvas != nullptr) draw_pixel(canvas_of(canvas), {x, y}, ink_of(ink));
}

void monopage_draw_hline(monopage_canvas* canvas, int x, int y, int width, monopage_ink ink) {
  if (canvas != nullptr) draw_hline(canvas_of(canvas), {x, y}, width, ink_of(ink));
}

void monopage_draw_vline(monopage_canvas* canvas, int x, int y, int height, monopage_ink ink) {
  if (canvas != nullptr) draw_vline(canvas_of(canvas), {x, y}, height, ink_of(ink));
}

void monopage_draw_line(monopage_canvas* canvas, int from_x, int from_y, int to_x, int to_y,
                        monopage_ink ink) {
  if (canvas != nullptr) draw_line(canvas_of(canvas), {from_x, from_y}, {to_x, to_y}, ink_of(ink));
}

void monopage_draw_line_stroke(monopage_canvas* canvas, int from_x, int from_y, int to_x, int to_y,
                               int width, int dash, int gap, monopage_ink ink) {
  if (canvas == nullptr) return;
  draw_line(canvas_of(canvas), {from_x, from_y}, {to_x, to_y},
            gap > 0 ? Stroke(width).dashed(dash, gap) : Stroke(width), ink_of(ink));
}

void monopage_draw_polyline(monopage_canvas* canvas, const monopage_point* points, size_t count,
                            monopage_ink ink) {
  if (canvas == nullptr || points == nullptr) return;
  draw_polyline(canvas_of(canvas), points_of(points), count, ink_of(ink));
}

void monopage_draw_arc(monopage_canvas* canvas, int x, int y, int radius, int start_degrees,
                       int sweep_degrees, monopage_ink ink) {
  if (canvas == nullptr) return;
  draw_arc(canvas_of(canvas), {x, y}, radius, start_degrees, sweep_degrees, ink_of(ink));
}

void monopage_fill_sector(monopage_canvas* canvas, int x, int y, int radius, int start_degrees,
                          int sweep_degrees, monopage_ink ink) {
  if (canvas == nullptr) return;
  fill_sector(canvas_of(canvas), {x, y}, radius, start_degrees, sweep_degrees, ink_of(ink));
}

void monopage_fill_sector_pattern(monopage_canvas* canvas, int x, int y, int radius,
                                  int start_degrees, int sweep_degrees,
                                  const monopage_pattern* pattern, monopage_ink ink) {
  if (canvas == nullptr || pattern == nullptr) return;
  fill_sector(canvas_of(canvas), {x, y}, radius, start_degrees, sweep_degrees, pattern_of(pattern),
              ink_of(ink));
}

monopage_pattern monopage_pattern_grey(int percent) {
  const Pattern grey = Pattern::grey(percent);
  monopage_pattern pattern;
  for (unsigned x = 0; x < sizeof pattern.columns; ++x) pattern.columns[x] = grey.column(x);
  return pattern;
}

void monopage_draw_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                        monopage_ink ink) {
  if (canvas != nullptr) draw_rect(canvas_of(canvas), {x, y, width, height}, ink_of(ink));
}

void monopage_fill_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                        monopage_ink ink) {
  if (canvas != nullptr) fill_rect(canvas_of(canvas), {x, y, width, height}, ink_of(ink));
}

void monopage_fill_rect_pattern(monopage_canvas* canvas, int x, int y, int width, int height,
                                const monopage_pattern* pattern, monopage_ink ink) {
  if (canvas == nullptr || pattern == nullptr) return;
  fill_rect(canvas_of(canvas), {x, y, width, height}, pattern_of(pattern), ink_of(ink));
}

void monopage_draw_rounded_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                                int radius, monopage_ink ink) {
  if (canvas == nullptr) return;
  draw_rounded_rect(canvas_of(canvas), {x, y, width, height}, radius, ink_of(ink));
}

void monopage_fill_rounded_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                                int radius, monopage_ink ink) {
  if (canvas == nullptr) return;
  fill_rounded_rect(canvas_of(canvas), {x, y, width, height}, radius, ink_of(ink));
}

void monopage_fill_rounded_rect_pattern(monopage_canvas* canvas, int x, int y, int width,
                                        int height, int radius, const monopage_pattern* pattern,
                                        monopage_ink ink) {
  if (canvas == nullptr || pattern == nullptr) return;
  fill_rounded_rect(canvas_of(canvas), {x, y, width, height}, radius, pattern_of(pattern),
                    ink_of(ink));
}

void monopage_draw_circle(monopage_canvas* canvas, int x, int y, int radius, monopage_ink ink) {
  if (canvas != nullptr) draw_circle(canvas_of(canvas), {x, y}, radius, ink_of(ink));
}

void monopage_fill_circle(monopage_canvas* canvas, int x, int y, int radius, monopage_ink ink) {
  if (canvas != nullptr) fill_circle(canvas_of(canvas), {x, y}, radius, ink_of(ink));
}

void monopage_fill_circle_pattern(monopage_canvas* canvas, int x, int y, int radius,
                                  const monopage_pattern* pattern, monopage_ink ink) {
  if (canvas == nullptr || pattern == nullptr) return;
  fill_circle(canvas_of(canvas), {x, y}, radius, pattern_of(pattern), ink_of(ink));
}

void monopage_draw_ellipse(monopage_canvas* canvas, int x, int y, int radius_x, int radius_y,
                           monopage_ink ink) {
  if (canvas != nullptr) draw_ellipse(canvas_of(canvas), {x, y}, radius_x, radius_y, ink_of(ink));
}

void monopage_fill_ellipse(monopage_canvas* canvas, int x, int y, int radius_x, int radius_y,
                           monopage_ink ink) {
  if (canvas != nullptr) fill_ellipse(canvas_of(canvas), {x, y}, radius_x, radius_y, ink_of(ink));
}

void monopage_fill_ellipse_pattern(monopage_canvas* canvas, int x, int y, int radius_x,
                                   int radius_y, const monopage_pattern* pattern,
                                   monopage_ink ink) {
  if (canvas == nullptr || pattern == nullptr) return;
  fill_ellipse(canvas_of(canvas), {x, y}, radius_x, radius_y, pattern_of(pattern), ink_of(ink));
}

void monopage_draw_triangle(monopage_canvas* canvas, int a_x, int a_y, int b_x, int b_y, int c_x,
                            int c_y, monopage_ink ink) {
  if (canvas == nullptr) return;
  draw_triangle(canvas_of(canvas), {a_x, a_y}, {b_x, b_y}, {c_x, c_y}, ink_of(ink));
}

void monopage_fill_triangle(monopage_canvas* canvas, int a_x, int a_y, int b_x, int b_y, int c_x,
                            int c_y, monopage_ink ink) {
  if (canvas == nullptr) return;
  fill_triangle(canvas_of(canvas), {a_x, a_y}, {b_x, b_y}, {c_x, c_y}, ink_of(ink));
}

void monopage_fill_triangle_pattern(monopage_canvas* canvas, int a_x, int a_y, int b_x, int b_y,
                                    int c_x, int c_y, const monopage_pattern* pattern,
                                    monopage_ink ink) {
  if (canvas == nullptr || pattern == nullptr) return;
  fill_triangle(canvas_of(canvas), {a_x, a_y}, {b_x, b_y}, {c_x, c_y}, pattern_of(pattern),
                ink_of(ink));
}

void monopage_draw_polygon(monopage_canvas* canvas, const monopage_point* points, size_t count,
                           monopage_ink ink) {
  if (canvas == nullptr || points == nullptr) return;
  draw_polygon(canvas_of(canvas), points_of(points), count, ink_of(ink));
}

void monopage_fill_polygon(monopage_canvas* canvas, const monopage_point* points, size_t count,
                           monopage_ink ink) {
  if (canvas == nullptr || points == nullptr) return;
  fill_polygon(canvas_of(canvas), points_of(points), count, ink_of(ink));
}

void monopage_fill_polygon_pattern(monopage_canvas* canvas, const monopage_point* points,
                                   size_t count, const monopage_pattern* pattern,
                                   monopage_ink ink) {
  if (canvas == nullptr || points == nullptr || pattern == nullptr) return;
  fill_polygon(canvas_of(canvas), points_of(points), count, pattern_of(pattern), ink_of(ink));
}
