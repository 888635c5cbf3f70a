/* Lines and shapes. Every coordinate is valid and clips exactly, and each call inks a pixel once.
 * An outline is the edge of the filled shape with the same arguments. */
#pragma once

#include "canvas.h"

MONOPAGE_DETAIL_BEGIN

void monopage_draw_pixel(monopage_canvas* canvas, int x, int y, monopage_ink ink);
void monopage_draw_hline(monopage_canvas* canvas, int x, int y, int width, monopage_ink ink);
void monopage_draw_vline(monopage_canvas* canvas, int x, int y, int height, monopage_ink ink);

/** Both ends are drawn, and exchanging them changes nothing. */
void monopage_draw_line(monopage_canvas* canvas, int from_x, int from_y, int to_x, int to_y,
                        monopage_ink ink);

/** A line `width` pixels thick, with `dash` pixels on and `gap` off, each up to 255. With a `gap`
 * of 0 it is solid. */
void monopage_draw_line_stroke(monopage_canvas* canvas, int from_x, int from_y, int to_x, int to_y,
                               int width, int dash, int gap, monopage_ink ink);

/** Joins each of the `count` points, which are in RAM, to the next. */
void monopage_draw_polyline(monopage_canvas* canvas, const monopage_point* points, size_t count,
                            monopage_ink ink);

void monopage_draw_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                        monopage_ink ink);
void monopage_fill_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                        monopage_ink ink);

/** The corners are quarters of a circle, whose `radius` is cut down to what fits. */
void monopage_draw_rounded_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                                int radius, monopage_ink ink);
void monopage_fill_rounded_rect(monopage_canvas* canvas, int x, int y, int width, int height,
                                int radius, monopage_ink ink);

/** About the centre x, y. A circle is `2 * radius + 1` pixels across. */
void monopage_draw_circle(monopage_canvas* canvas, int x, int y, int radius, monopage_ink ink);
void monopage_fill_circle(monopage_canvas* canvas, int x, int y, int radius, monopage_ink ink);
void monopage_draw_ellipse(monopage_canvas* canvas, int x, int y, int radius_x, int radius_y,
                           monopage_ink ink);
void monopage_fill_ellipse(monopage_canvas* canvas, int x, int y, int radius_x, int radius_y,
                           monopage_ink ink);

/** 0 degrees is three o'clock and angles grow clockwise. A negative sweep goes the other way. */
void monopage_draw_arc(monopage_canvas* canvas, int x, int y, int radius, int start_degrees,
                       int sweep_degrees, monopage_ink ink);
/** The part of the filled circle between the same angles, with both of its straight edges. */
void monopage_fill_sector(monopage_canvas* canvas, int x, int y, int radius, int start_degrees,
                          int sweep_degrees, monopage_ink ink);

void monopage_draw_triangle(monopage_canvas* canvas, int a_x, int a_y, int b_x, int b_y, int c_x,
                            int c_y, monopage_ink ink);
void monopage_fill_triangle(monopage_canvas* canvas, int a_x, int a_y, int b_x, int b_y, int c_x,
                            int c_y, monopage_ink ink);

/** A polyline that is closed. Where it crosses itself, the fill follows the even-odd rule. */
void monopage_draw_polygon(monopage_canvas* canvas, const monopage_point* points, size_t count,
                           monopage_ink ink);
void monopage_fill_polygon(monopage_canvas* canvas, const monopage_point* points, size_t count,
                           monopage_ink ink);

/** Eight columns from left to right, with bit 0 on top. A pattern is aligned to the canvas, so it
 * continues without a seam from one shape to the next. */
typedef struct monopage_pattern {
  uint8_t columns[8];
} monopage_pattern;

/** An even spread with `percent` of the pixels on, from 0 to 100 in 64 steps. */
monopage_pattern monopage_pattern_grey(int percent);

void monopage_fill_rect_pattern(monopage_canvas* canvas, int x, int y, int width, int height,
                                const monopage_pattern* pattern, monopage_ink ink);
void monopage_fill_rounded_rect_pattern(monopage_canvas* canvas, int x, int y, int width,
                                        int height, int radius, const monopage_pattern* pattern,
                                        monopage_ink ink);
void monopage_fill_circle_pattern(monopage_canvas* canvas, int x, int y, int radius,
                                  const monopage_pattern* pattern, monopage_ink ink);
void monopage_fill_ellipse_pattern(monopage_canvas* canvas, int x, int y, int radius_x,
                                   int radius_y, const monopage_pattern* pattern, monopage_ink ink);
void monopage_fill_sector_pattern(monopage_canvas* canvas, int x, int y, int radius,
                                  int start_degrees, int sweep_degrees,
                                  const monopage_pattern* pattern, monopage_ink ink);
void monopage_fill_triangle_pattern(monopage_canvas* canvas, int a_x, int a_y, int b_x, int b_y,
                                    int c_x, int c_y, const monopage_pattern* pattern,
                                    monopage_ink ink);
void monopage_fill_polygon_pattern(monopage_canvas* canvas, const monopage_point* points,
                                   size_t count, const monopage_pattern* pattern, monopage_ink ink);

MONOPAGE_DETAIL_END
