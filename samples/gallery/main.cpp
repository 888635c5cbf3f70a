// Every shape and every kind of blit. The canvas is larger than any panel, so it is saved directly.
#include <cstdio>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/host/files.hpp>
#include <monopage/monopage.hpp>
#include <monopage/sim/render.hpp>

namespace mp = monopage;

const uint8_t flag_bytes[] MONOPAGE_FLASH = {0xFF, 0xFF, 0x82, 0xBA, 0xAA, 0xBA, 0x82, 0x44,
                                             0x44, 0x28, 0x28, 0x10, 0xFF, 0xFF, 0xC0, 0xC0,
                                             0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00};
const uint8_t flag_mask_bytes[] MONOPAGE_FLASH = {0xFF, 0xFF, 0xFE, 0xFE, 0xFE, 0xFE, 0xFE, 0x7C,
                                                  0x7C, 0x38, 0x38, 0x10, 0xFF, 0xFF, 0xC0, 0xC0,
                                                  0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00};
constexpr mp::Bitmap flag(mp::in_flash(flag_bytes), 12, 16);
constexpr mp::Bitmap flag_mask(mp::in_flash(flag_mask_bytes), 12, 16);

// An XBM picture, whose bytes are in row order.
const uint8_t bell_bits[] MONOPAGE_FLASH = {0x20, 0x00, 0xF8, 0x00, 0x04, 0x01, 0x04, 0x01,
                                            0x04, 0x01, 0x04, 0x01, 0x02, 0x02, 0x01, 0x04,
                                            0xFF, 0x07, 0x00, 0x00, 0x70, 0x00};
constexpr mp::RowBitmap bell(mp::in_flash(bell_bits), 11, 11, mp::PixelOrder::lsb_first);

void draw_outlines(mp::Canvas& canvas) {
  mp::draw_rect(canvas, {2, 4, 28, 24});
  mp::draw_rounded_rect(canvas, {34, 4, 28, 24}, 7);
  mp::draw_circle(canvas, {79, 16}, 13);
  mp::draw_ellipse(canvas, {112, 16}, 15, 8);
  mp::draw_triangle(canvas, {130, 28}, {141, 3}, {158, 22});
  const mp::Point star[] = {{176, 2}, {185, 29}, {162, 12}, {190, 12}, {167, 29}};
  mp::draw_polygon(canvas, star, 5);
  mp::draw_arc(canvas, {208, 18}, 13, 135, 270);
  mp::draw_arc(canvas, {208, 18}, 8, 180, 90);
  mp::draw_pixel(canvas, {208, 18});
  const mp::Point chart[] = {{228, 24}, {234, 8}, {241, 19}, {247, 13}, {253, 4}};
  mp::draw_polyline(canvas, chart, 5);
  mp::draw_vline(canvas, {226, 3}, 26);
  mp::draw_hline(canvas, {226, 28}, 28);
}

void draw_fills(mp::Canvas& canvas) {
  mp::fill_rect(canvas, {2, 36, 28, 24});
  mp::fill_rounded_rect(canvas, {34, 36, 28, 24}, 7);
  mp::fill_circle(canvas, {79, 48}, 13);
  mp::fill_ellipse(canvas, {112, 48}, 15, 8);
  mp::fill_triangle(canvas, {130, 60}, {141, 35}, {158, 54});
  const mp::Point star[] = {{176, 34}, {185, 61}, {162, 44}, {190, 44}, {167, 61}};
  mp::fill_polygon(canvas, star, 5);
  mp::fill_circle(canvas, {208, 48}, 13, mp::Pattern::grey(50));
  mp::fill_rect(canvas, {226, 36, 19, 17});
  mp::fill_circle(canvas, {244, 52}, 9, mp::Ink::invert);
}

void draw_lines_and_greys(mp::Canvas& canvas) {
  for (int width = 1; width <= 5; ++width) {
    mp::draw_line(canvas, {width * 11 - 8, 92}, {width * 13 - 6, 68}, mp::Stroke(width));
  }
  mp::draw_line(canvas, {68, 68}, {124, 68}, mp::Stroke().dashed(1, 2));
  mp::draw_line(canvas, {68, 72}, {124, 78}, mp::Stroke().dashed(5, 3));
  mp::draw_line(canvas, {69, 79}, {124, 92}, mp::Stroke(4).dashed(8, 4));
  for (int step = 0; step != 8; ++step) {
    mp::fill_rect(canvas, {128 + 16 * step, 68, 16, 24}, mp::Pattern::grey(6 + 12 * step));
  }
}

void draw_bitmaps(mp::Canvas& canvas) {
  mp::blit(canvas, {2, 104}, flag);
  mp::blit(canvas, {18, 104}, mp::Sprite(flag).flipped(mp::Flip::horizontal));
  mp::blit(canvas, {34, 104}, mp::Sprite(flag).flipped(mp::Flip::vertical));
  mp::blit(canvas, {50, 104}, mp::Sprite(flag).part({2, 0, 10, 8}));

  mp::fill_rect(canvas, {66, 100, 104, 24}, mp::Pattern::grey(25));
  mp::blit(canvas, {70, 104}, mp::Sprite(flag).masked(flag_mask), mp::Ink::copy);
  mp::blit(canvas, {90, 104}, flag, mp::Ink::copy);
  mp::blit(canvas, {110, 104}, flag, mp::Ink::copy_inverse);
  mp::blit(canvas, {130, 104}, flag, mp::Ink::invert);
  mp::blit(canvas, {150, 104}, flag, mp::Ink::clear);

  mp::Framebuffer<72, 8> label;
  mp::draw_text(label, {0, 0}, "one canvas", mp::fonts::ascii6x8);
  mp::blit(canvas, {180, 102}, label);
  mp::scroll_sideways(label, -9);
  mp::blit(canvas, {180, 114}, label);
}

void draw_rotations(mp::Canvas& canvas) {
  const mp::Point corners[] = {{2, 130}, {45, 130}, {45, 173}, {2, 173}};
  const char* const labels[] = {"none", "90", "180", "270"};
  for (int turns = 0; turns != 4; ++turns) {
    const auto rotation = static_cast<mp::Rotation>(turns);
    mp::draw_text_rotated(canvas, corners[turns], labels[turns], mp::fonts::ascii6x8, rotation);
    mp::blit(canvas, {56 + 20 * turns, 133}, flag, rotation);
    mp::blit(canvas, {56 + 20 * turns, 158}, bell, rotation);
  }
}

void draw_sectors(mp::Canvas& canvas) {
  mp::fill_sector(canvas, {159, 152}, 18, 30, 300);
  mp::fill_sector(canvas, {200, 152}, 18, -90, 110);
  mp::fill_sector(canvas, {200, 152}, 18, 20, 130, mp::Pattern::grey(50));
  mp::draw_circle(canvas, {200, 152}, 18);
  mp::fill_sector(canvas, {238, 164}, 22, -135, 90);
  mp::fill_sector(canvas, {238, 164}, 12, -135, 90, mp::Ink::invert);
}

int main(int argc, char** argv) try {
  mp::Framebuffer<256, 176> canvas;
  draw_outlines(canvas);
  draw_fills(canvas);
  draw_lines_and_greys(canvas);
  draw_bitmaps(canvas);
  draw_rotations(canvas);
  draw_sectors(canvas);

  mp::host::Picture picture(canvas.width(), canvas.height());
  for (int y = 0; y != canvas.height(); ++y) {
    for (int x = 0; x != canvas.width(); ++x) picture.set_pixel(x, y, canvas.pixel({x, y}));
  }
  mp::host::write_file(argc > 1 ? argv[1] : "gallery.png",
                       mp::sim::to_png(picture, mp::sim::Look::yellow_green, 4));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
