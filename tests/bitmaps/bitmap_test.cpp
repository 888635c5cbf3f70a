#include "drawing/reference_shapes.hpp"
#include "drawing/trial.hpp"

namespace monopage::test {
TEST_CASE("bitmaps and sprites agree with the plain reference") {
  check_calls(Call::bitmap, Call::rotated_row_bitmap);
}

TEST_CASE("a canvas drawn onto itself moves as a copy would") {
  check_attempts(300, [](RandomDrawings& random) {
    const Point at = random.near_point();
    const Rect part = random.near_rect();
    const Ink ink = random.ink();
    return Attempt{
        [=](Canvas& canvas) { blit(canvas, at, Sprite(canvas).part(part), ink); },
        [=](host::Picture& picture, Rect clip) {
          const host::Picture copy = picture;
          const Figure whole = placed(copy, at.x - part.x, at.y - part.y);
          const Rect target = {at.x, at.y, part.width, part.height};
          ink_figure(
              picture, clip,
              [&](int x, int y) { return in_rect(target, x, y) ? whole(x, y) : Dot::nothing; },
              ink);
        },
        false};
  });
}

TEST_CASE("while a sprite narrows the clip, a pixel outside that clip is dropped") {
  static Framebuffer<3, 1> canvas;
  static const std::uint8_t bytes[] = {1};
  const detail::Painter paint_all = [](const detail::Band&, std::uint8_t*, detail::Address,
                                       unsigned) {
    for (int x = 0; x < 3; ++x) detail::ink_pixel(detail::surface_of(canvas), x, 0, Ink::set);
  };
  detail::paint_sprite(detail::surface_of(canvas), {1, 0}, Sprite(Bitmap(in_flash(bytes), 1, 1)),
                       Ink::set, paint_all, paint_all);
  CHECK(picture(canvas) == ".#.\n");
  CHECK(detail::surface_of(canvas).open_width == 3);
}

TEST_CASE("an animation's frames lie back to back and repeat") {
  static const std::uint8_t bytes[] = {1, 0, 0, 1};
  constexpr Animation blink(in_flash(bytes), 2, 1, 2, 100);
  Framebuffer<2, 3> canvas;
  for (unsigned frame = 0; frame < 3; ++frame) blit(canvas, {0, frame}, blink.frame(frame));
  CHECK(picture(canvas) ==
        "#.\n"
        ".#\n"
        "#.\n");
}

}  // namespace monopage::test
