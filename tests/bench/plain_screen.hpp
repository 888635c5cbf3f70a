// The drawing calls once more, on a picture, by way of the plain reference and the converter.
#pragma once

#include <map>
#include <string>

#include "drawing/reference.hpp"

namespace monopage::bench {

/// How the converter made a font, and by how much the library enlarges it.
struct FontOrigin {
  std::string name;
  int height;
  int factor = 1;
};

struct PlainScreen {
  host::Picture picture{128, 64};
  std::map<const Font*, FontOrigin> fonts{};
};

void clear(PlainScreen& screen);
void scroll_sideways(PlainScreen& screen, int columns);
void draw_pixel(PlainScreen& screen, Point at, Ink ink = Ink::set);
void draw_hline(PlainScreen& screen, Point at, int width, Ink ink);
void draw_vline(PlainScreen& screen, Point at, int height, Ink ink);
void draw_line(PlainScreen& screen, Point from, Point to, Ink ink = Ink::set);
void draw_line(PlainScreen& screen, Point from, Point to, Stroke stroke, Ink ink);
void draw_rect(PlainScreen& screen, Rect area, Ink ink = Ink::set);
void fill_rect(PlainScreen& screen, Rect area, Ink ink = Ink::set);
void fill_rect(PlainScreen& screen, Rect area, const Pattern& pattern, Ink ink);
void fill_rounded_rect(PlainScreen& screen, Rect area, int radius, Ink ink);
void draw_circle(PlainScreen& screen, Point centre, int radius, Ink ink = Ink::set);
void fill_circle(PlainScreen& screen, Point centre, int radius, Ink ink = Ink::set);
void draw_ellipse(PlainScreen& screen, Point centre, int radius_x, int radius_y, Ink ink);
void draw_arc(PlainScreen& screen, Point centre, int radius, int start, int sweep, Ink ink);
void fill_triangle(PlainScreen& screen, Point a, Point b, Point c, Ink ink = Ink::set);
void draw_polygon(PlainScreen& screen, const Point* points, std::size_t count, Ink ink);
void fill_polygon(PlainScreen& screen, const Point* points, std::size_t count, Ink ink);
void blit(PlainScreen& screen, Point at, Bitmap bitmap, Ink ink = Ink::set);
void blit_masked(PlainScreen& screen, Point at, Bitmap sheet, Bitmap mask, Ink ink);
void blit_flipped(PlainScreen& screen, Point at, Bitmap bitmap, Ink ink);
void draw_text(PlainScreen& screen, Point at, const char* text, const Font& font,
               Ink ink = Ink::set);

}  // namespace monopage::bench
