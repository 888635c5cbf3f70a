#include <doctest/doctest.h>
#include <monopage/fonts/ascii6x8.h>

#include <monopage/fonts/ascii6x8.hpp>

#include "twins.hpp"

namespace monopage::test {

TEST_CASE("each C shape draws as its C++ call") {
  Random random(1);
  Canvases twins(101, 45);
  monopage_canvas* const c = twins.c;
  Canvas& cpp = twins.cpp;
  for (int round = 0; round < 100; ++round) {
    CAPTURE(round);
    const auto any = [&random] { return random.between(-10, 70); };
    const int x = any(), y = any(), w = any(), h = any(), u = any(), v = any();
    const int r = random.between(0, 20), s = random.between(0, 20), t = random.between(0, 4);
    const auto c_ink = static_cast<monopage_ink>(random.between(0, 4));
    const auto ink = static_cast<Ink>(c_ink);
    const Point points[] = {{x, y}, {w, h}, {u, v}, {r, s}};
    monopage_point c_points[4];
    for (int i = 0; i < 4; ++i) c_points[i] = {points[i].x, points[i].y};
    const monopage_pattern c_grey = monopage_pattern_grey(u);
    const Pattern grey = Pattern::grey(u);
    // One shape must not hide what the one before got wrong.
#define SAME(c_call, cpp_call) \
  c_call;                      \
  cpp_call;                    \
  REQUIRE(twins.equal())
    SAME(monopage_draw_pixel(c, x, y, c_ink), draw_pixel(cpp, {x, y}, ink));
    SAME(monopage_draw_hline(c, x, y, w, c_ink), draw_hline(cpp, {x, y}, w, ink));
    SAME(monopage_draw_vline(c, x, y, h, c_ink), draw_vline(cpp, {x, y}, h, ink));
    SAME(monopage_draw_line(c, x, y, u, v, c_ink), draw_line(cpp, {x, y}, {u, v}, ink));
    SAME(monopage_draw_line_stroke(c, x, y, w, h, t, r, s + 1, c_ink),
         draw_line(cpp, {x, y}, {w, h}, Stroke(t).dashed(r, s + 1), ink));
    SAME(monopage_draw_line_stroke(c, u, v, w, h, t, 0, 0, c_ink),
         draw_line(cpp, {u, v}, {w, h}, Stroke(t), ink));
    SAME(monopage_draw_polyline(c, c_points, 4, c_ink), draw_polyline(cpp, points, 4, ink));
    SAME(monopage_draw_arc(c, x, y, r, 5 * u, 5 * v, c_ink),
         draw_arc(cpp, {x, y}, r, 5 * u, 5 * v, ink));
    SAME(monopage_fill_sector_pattern(c, x, y, r, 5 * u, 5 * v, &c_grey, c_ink),
         fill_sector(cpp, {x, y}, r, 5 * u, 5 * v, grey, ink));
    SAME(monopage_fill_sector(c, x, y, r, 5 * u, 5 * v, c_ink),
         fill_sector(cpp, {x, y}, r, 5 * u, 5 * v, ink));
    SAME(monopage_draw_circle(c, u, v, r, c_ink), draw_circle(cpp, {u, v}, r, ink));
    SAME(monopage_fill_circle_pattern(c, u, v, r, &c_grey, c_ink),
         fill_circle(cpp, {u, v}, r, grey, ink));
    SAME(monopage_fill_circle(c, u, v, r, c_ink), fill_circle(cpp, {u, v}, r, ink));
    SAME(monopage_draw_ellipse(c, w, h, r, s, c_ink), draw_ellipse(cpp, {w, h}, r, s, ink));
    SAME(monopage_fill_ellipse_pattern(c, w, h, r, s, &c_grey, c_ink),
         fill_ellipse(cpp, {w, h}, r, s, grey, ink));
    SAME(monopage_fill_ellipse(c, w, h, r, s, c_ink), fill_ellipse(cpp, {w, h}, r, s, ink));
    SAME(monopage_draw_triangle(c, x, y, w, h, u, v, c_ink),
         draw_triangle(cpp, {x, y}, {w, h}, {u, v}, ink));
    SAME(monopage_fill_triangle_pattern(c, x, y, w, h, u, v, &c_grey, c_ink),
         fill_triangle(cpp, {x, y}, {w, h}, {u, v}, grey, ink));
    SAME(monopage_fill_triangle(c, x, y, w, h, u, v, c_ink),
         fill_triangle(cpp, {x, y}, {w, h}, {u, v}, ink));
    SAME(monopage_draw_polygon(c, c_points, 4, c_ink), draw_polygon(cpp, points, 4, ink));
    SAME(monopage_fill_polygon_pattern(c, c_points, 4, &c_grey, c_ink),
         fill_polygon(cpp, points, 4, grey, ink));
    SAME(monopage_fill_polygon(c, c_points, 4, c_ink), fill_polygon(cpp, points, 4, ink));
    SAME(monopage_draw_rounded_rect(c, u, v, w, h, r, c_ink),
         draw_rounded_rect(cpp, {u, v, w, h}, r, ink));
    SAME(monopage_fill_rounded_rect_pattern(c, u, v, w, h, r, &c_grey, c_ink),
         fill_rounded_rect(cpp, {u, v, w, h}, r, grey, ink));
    SAME(monopage_fill_rounded_rect(c, u, v, w, h, r, c_ink),
         fill_rounded_rect(cpp, {u, v, w, h}, r, ink));
    SAME(monopage_draw_rect(c, x, y, w, h, c_ink), draw_rect(cpp, {x, y, w, h}, ink));
    SAME(monopage_fill_rect_pattern(c, x, y, w, h, &c_grey, c_ink),
         fill_rect(cpp, {x, y, w, h}, grey, ink));
    SAME(monopage_fill_rect(c, x, y, w, h, c_ink), fill_rect(cpp, {x, y, w, h}, ink));
    SAME(monopage_scroll(c, r - 10), scroll(cpp, r - 10));
    SAME(monopage_scroll_sideways(c, s - 10), scroll_sideways(cpp, s - 10));
    CHECK(monopage_pixel(c, x, y) == cpp.pixel({x, y}));
    SAME(monopage_set_clip(c, x, y, w, h), cpp.set_clip({x, y, w, h}));
    SAME(monopage_clear(c), clear(cpp));
    const monopage_rect clip = monopage_clip(c);
    CHECK(Rect(clip.x, clip.y, clip.width, clip.height) == cpp.clip());
    if (t != 0) {
      SAME(monopage_reset_clip(c), cpp.reset_clip());
    }
  }
  CHECK(monopage_canvas_width(c) == 101);
  CHECK(monopage_canvas_height(c) == 45);
}

TEST_CASE("C bitmaps, frames and sprites draw as C++ ones") {
  Random random(2);
  Canvases twins;
  Canvases other(20, 13);
  monopage_canvas* const c = twins.c;
  Canvas& cpp = twins.cpp;
  const std::vector<std::uint8_t> bytes = noise(random, 3 * 40);
  const monopage_animation c_frames = MONOPAGE_ANIMATION(bytes.data(), 20, 13, 3, 50);
  const Animation frames(in_flash(bytes.data()), 20, 13, 3, 50);
  const monopage_bitmap c_mask = MONOPAGE_RAM_BITMAP(bytes.data() + 7, 17, 11);
  const RamBitmap mask(bytes.data() + 7, 17, 11);
  for (unsigned round = 0; round < 100; ++round) {
    CAPTURE(round);
    const int x = random.between(-10, 120), y = random.between(-10, 60);
    const auto c_ink = static_cast<monopage_ink>(round % 5);
    const auto ink = static_cast<Ink>(c_ink);
    const auto flip = static_cast<monopage_flip>(round % 4);
    const monopage_bitmap frame = monopage_animation_frame(&c_frames, round);
    const monopage_rect part = {2, 3, 15, 9};
    SAME(monopage_blit(c, x, y, &frame, c_ink), blit(cpp, {x, y}, frames.frame(round), ink));
    SAME(monopage_blit(c, y, x, &c_mask, c_ink), blit(cpp, {y, x}, mask, ink));
    monopage_sprite sprite = {&frame, nullptr, &part, &c_mask, flip};
    SAME(monopage_blit_sprite(c, x, y, &sprite, c_ink), blit(cpp, {x, y},
                                                             Sprite(frames.frame(round))
                                                                 .part({2, 3, 15, 9})
                                                                 .masked(mask)
                                                                 .flipped(static_cast<Flip>(flip)),
                                                             ink));
    other.scribble(random);
    sprite = {nullptr, other.c, nullptr, nullptr, MONOPAGE_FLIP_NONE};
    SAME(monopage_blit_sprite(c, x, y, &sprite, c_ink), blit(cpp, {x, y}, other.cpp, ink));
  }
}

TEST_CASE("C draws rotated and row-order bitmaps, and rotated text, as C++ does") {
  Random random(3);
  Canvases twins;
  monopage_canvas* const c = twins.c;
  Canvas& cpp = twins.cpp;
  const std::vector<std::uint8_t> bytes = noise(random, 40);
  const monopage_bitmap c_bitmap = MONOPAGE_BITMAP(bytes.data(), 20, 13);
  const Bitmap bitmap(in_flash(bytes.data()), 20, 13);
  const monopage_rect part = {2, 3, 15, 9};
  const monopage_sprite c_sprite = {&c_bitmap, nullptr, &part, nullptr, MONOPAGE_FLIP_VERTICAL};
  const Sprite sprite = Sprite(bitmap).part({2, 3, 15, 9}).flipped(Flip::vertical);
  const std::pair<monopage_rotation, Rotation> rotations[] = {
      {MONOPAGE_ROTATION_NONE, Rotation::none},
      {MONOPAGE_ROTATION_BY_90, Rotation::by_90},
      {MONOPAGE_ROTATION_BY_180, Rotation::by_180},
      {MONOPAGE_ROTATION_BY_270, Rotation::by_270},
      {1, Rotation::none},
      {255, Rotation::none}};
  for (int round = 0; round < 100; ++round) {
    CAPTURE(round);
    const int x = random.between(-10, 120), y = random.between(-10, 60);
    const auto c_ink = static_cast<monopage_ink>(round % 5);
    const auto ink = static_cast<Ink>(c_ink);
    const auto [turns, rotation] = rotations[random.between(0, 5)];
    const auto order = static_cast<monopage_pixel_order>(round % 2);
    const RowBitmap rows(in_flash(bytes.data()), 20, 13, static_cast<PixelOrder>(order));
    SAME(monopage_blit_rotated(c, x, y, &c_bitmap, turns, c_ink),
         blit(cpp, {x, y}, bitmap, rotation, ink));
    SAME(monopage_blit_sprite_rotated(c, x, y, &c_sprite, turns, c_ink),
         blit(cpp, {x, y}, sprite, rotation, ink));
    SAME(monopage_blit_rows(c, x, y, &c_bitmap, order, c_ink), blit(cpp, {x, y}, rows, ink));
    SAME(monopage_blit_rows_rotated(c, x, y, &c_bitmap, order, turns, c_ink),
         blit(cpp, {x, y}, rows, rotation, ink));
    const monopage_font* const font = &monopage_fonts_ascii6x8;
    SAME(const monopage_point next =
             monopage_draw_text_rotated(c, x, y, "ab\nc", font, turns, c_ink).next,
         CHECK(draw_text_rotated(cpp, {x, y}, "ab\nc", fonts::ascii6x8, rotation, ink).next ==
               Point(next.x, next.y)));
    SAME(monopage_draw_text_rotated_span(c, y, x, monopage_ram_span("xyz", 2), font, turns, c_ink),
         draw_text_rotated(cpp, {y, x}, "xy", fonts::ascii6x8, rotation, ink));
  }
}

#undef SAME

TEST_CASE("the C constants have the numbers of the C++ ones") {
#define EQUAL(c_name, cpp_name) CHECK(int{MONOPAGE_##c_name} == static_cast<int>(cpp_name))
  EQUAL(OK, Status::ok);
  EQUAL(BUS_ERROR, Status::bus_error);
  EQUAL(TIMEOUT, Status::timeout);
  EQUAL(IN_PROGRESS, Status::in_progress);
  EQUAL(BAD_ARGUMENT, Status::bad_argument);
  EQUAL(UNSUPPORTED, Status::unsupported);
  EQUAL(READ_ERROR, Status::read_error);
  EQUAL(BAD_FONT, Status::bad_font);
  EQUAL(UNKNOWN_VERSION, Status::unknown_version);
  EQUAL(MIXED_ENCODINGS, Status::mixed_encodings);
  EQUAL(INK_SET, Ink::set);
  EQUAL(INK_CLEAR, Ink::clear);
  EQUAL(INK_INVERT, Ink::invert);
  EQUAL(INK_COPY, Ink::copy);
  EQUAL(INK_COPY_INVERSE, Ink::copy_inverse);
  EQUAL(FLIP_NONE, Flip::none);
  EQUAL(FLIP_HORIZONTAL, Flip::horizontal);
  EQUAL(FLIP_VERTICAL, Flip::vertical);
  EQUAL(FLIP_BOTH, Flip::both);
  EQUAL(ROTATION_NONE, Orientation::upright);
  EQUAL(ROTATION_BY_90, Orientation::rotated_90);
  EQUAL(ROTATION_BY_180, Orientation::rotated_180);
  EQUAL(ROTATION_BY_270, Orientation::rotated_270);
  EQUAL(PIXEL_ORDER_LSB_FIRST, PixelOrder::lsb_first);
  EQUAL(PIXEL_ORDER_MSB_FIRST, PixelOrder::msb_first);
  EQUAL(ALIGN_LEFT, Align::left);
  EQUAL(ALIGN_CENTRE, Align::centre);
  EQUAL(ALIGN_RIGHT, Align::right);
  EQUAL(PAD_SPACES, Pad::spaces);
  EQUAL(PAD_ZEROS, Pad::zeros);
  EQUAL(UPRIGHT, Orientation::upright);
  EQUAL(MIRRORED_LEFT_RIGHT, Orientation::mirrored_left_right);
  EQUAL(MIRRORED_TOP_BOTTOM, Orientation::mirrored_top_bottom);
  EQUAL(ROTATED_180, Orientation::rotated_180);
  EQUAL(ROTATED_90_MIRRORED, Orientation::rotated_90_mirrored);
  EQUAL(ROTATED_90, Orientation::rotated_90);
  EQUAL(ROTATED_270, Orientation::rotated_270);
  EQUAL(ROTATED_270_MIRRORED, Orientation::rotated_270_mirrored);
  EQUAL(POLARITY_NORMAL, Polarity::normal);
  EQUAL(POLARITY_INVERSE, Polarity::inverse);
  EQUAL(BIAS_ONE_NINTH, Bias::one_ninth);
  EQUAL(BIAS_ONE_SEVENTH, Bias::one_seventh);
  EQUAL(BOOSTER_UP_TO_FOUR_TIMES, Booster::up_to_four_times);
  EQUAL(BOOSTER_FIVE_TIMES, Booster::five_times);
  EQUAL(BOOSTER_SIX_TIMES, Booster::six_times);
  EQUAL(INDICATOR_DARK, Indicator::dark);
  EQUAL(INDICATOR_SLOW_BLINK, Indicator::slow_blink);
  EQUAL(INDICATOR_FAST_BLINK, Indicator::fast_blink);
  EQUAL(INDICATOR_STEADY, Indicator::steady);
  EQUAL(INDICATOR_OFF, Indicator::off);
  EQUAL(DUTY_ONE_SIXTEENTH, Duty::one_sixteenth);
  EQUAL(DUTY_ONE_THIRTY_SECOND, Duty::one_thirty_second);
#undef EQUAL
}

}  // namespace monopage::test
