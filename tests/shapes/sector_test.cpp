#include <cmath>

#include "drawing/trial.hpp"

namespace monopage::test {

TEST_CASE("a sector has both its straight edges") {
  Framebuffer<15, 7> canvas;
  fill_sector(canvas, {3, 3}, 3, 0, 90);
  fill_sector(canvas, {11, 3}, 3, -45, -270);
  CHECK(picture(canvas) ==
        "..........###..\n"
        ".........#####.\n"
        "........#####..\n"
        "...####.####...\n"
        "...####.#####..\n"
        "...###...#####.\n"
        "...##.....###..\n");
}

TEST_CASE("two sectors that make a circle share only the pixels exactly between them") {
  RandomDrawings random(1, {});
  constexpr Point centre = {20, 20};
  // On so small a circle, only a multiple of 45 degrees goes through the middle of a pixel.
  const auto is_on_ray = [](int degrees, int dx, int dy) {
    constexpr int steps[8][2] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                 {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    const int* const step = steps[degrees / 45 % 8];
    const int length = degrees % 45 == 0 ? std::max(std::abs(dx), std::abs(dy)) : 0;
    return dx == length * step[0] && dy == length * step[1];
  };
  for (int start = 0; start != 360; ++start) {
    const int radius = random.between(0, 20);
    const int sweep = random.one_in(3) ? random.between(1, 7) * 45 : random.between(1, 359);
    INFO("radius ", radius, ", start ", start, ", sweep ", sweep);
    Framebuffer<41, 41> disc, whole, first, second, rim, arc;
    fill_circle(disc, centre, radius);
    fill_sector(whole, centre, radius, start, 360, Ink::invert);
    REQUIRE(picture_of(whole) == picture_of(disc));
    fill_sector(first, centre, radius, start, sweep);
    fill_sector(second, centre, radius, start, sweep - 360);
    draw_circle(rim, centre, radius);
    draw_arc(arc, centre, radius, start, sweep);
    int wrong = 0;
    for (int index = 0; index != 41 * 41; ++index) {
      const Point at = {index % 41, index / 41};
      const bool shared =
          is_on_ray(start, at.x - 20, at.y - 20) || is_on_ray(start + sweep, at.x - 20, at.y - 20);
      wrong += first.pixel(at) + second.pixel(at) != disc.pixel(at) * (shared ? 2 : 1);
      wrong += arc.pixel(at) != (rim.pixel(at) && first.pixel(at));
    }
    REQUIRE(wrong == 0);
  }
}

TEST_CASE("the straight edges of the largest sectors are exact") {
  check_attempts(300, [](RandomDrawings& random) {
    Drawing d = random.next(Call::sector);
    const int degrees = random.between(0, 359);
    const int away = random.between(0, 32700);
    const Point through = random.near_point();
    d.points[0] = {through.x - std::lround(away * std::cos(degrees * M_PI / 180)),
                   through.y - std::lround(away * std::sin(degrees * M_PI / 180))};
    d.radius_x = 32767;
    d.start_degrees = static_cast<std::int16_t>(degrees);
    return attempt_of({d});
  });
}

}  // namespace monopage::test
