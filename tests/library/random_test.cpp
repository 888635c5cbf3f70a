#include "drawing/reference_shapes.hpp"
#include "library/trial.hpp"

namespace monopage::test {
namespace {

Attempt attempt_of(const std::vector<Drawing>& drawings) {
  Attempt attempt = {[=](Canvas& canvas) {
                       for (const Drawing& drawing : drawings) perform(canvas, drawing);
                     },
                     [=](host::Picture& picture, Rect clip) {
                       for (const Drawing& drawing : drawings)
                         perform_plainly(picture, clip, drawing);
                     }};
  for (const Drawing& drawing : drawings) attempt.works_in_strips &= drawing.call != Call::scroll;
  return attempt;
}

}  // namespace

TEST_CASE("every call agrees with the plain reference") {
  for (int call = 0; call < call_count; ++call) {
    CAPTURE(call);
    check_attempts(300, [&](RandomDrawings& random) {
      return attempt_of({random.next(static_cast<Call>(call))});
    });
  }
}

TEST_CASE("the record stays right when scrolling and drawing alternate") {
  check_attempts(300, [](RandomDrawings& random) {
    std::vector<Drawing> drawings;
    for (int step = 0; step < 3; ++step) {
      drawings.push_back(random.next(static_cast<Call>(random.between(0, 7))));
      drawings.push_back(random.next(Call::scroll));
      drawings.back().distance = static_cast<int16_t>(random.between(-9, 9));
    }
    return attempt_of(drawings);
  });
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

}  // namespace monopage::test
