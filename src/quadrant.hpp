// Walking one quarter of a round shape and mirroring it, in time proportional to what shows.
//
// The pixel (dx, dy) from the centre is inside when dx²/(a² + a) + dy²/(b² + b) < 1 for the radii a
// and b, which keeps a circle within half a pixel of its radius. The outline is those inside
// whose neighbour further out, across or down, is not.
#pragma once

#include "divide.hpp"
#include "fill.hpp"

namespace monopage {
namespace detail {

/// The distances from the centre, along one axis, at which one side or the other shows.
struct Reach {
  unsigned nearest;
  int last_step;  ///< The furthest is `nearest + last_step`
  // At `step`, the two sides lie at `back - step` and `ahead + step`.
  int back;
  int ahead;

  /// The sides have centres of their own in a rounded rectangle. False if no distance shows.
  bool find(int back_centre, int ahead_centre, int radius, int low, int high);
};

struct Quadrant {
  Reach across;
  Reach down;

  /// `first` is the centre of the top left quarter and `last` that of the bottom right.
  MONOPAGE_INLINE bool find(const Box& clip, Point first, Point last, int radius_x, int radius_y) {
    return across.find(first.x, last.x, radius_x, clip.left, clip.right) &&
           down.find(first.y, last.y, radius_y, clip.top, clip.bottom);
  }
};

/// A point near the edge of a circle, that knows whether it is inside.
class CircleProbe {
 public:
  MONOPAGE_INLINE CircleProbe(int radius, int /*the same*/, unsigned dx, unsigned dy)
      : room_(static_cast<int32_t>(
                  radius == 0 ? 0 : product(static_cast<unsigned>(radius), radius + 1U) - 1) -
              static_cast<int32_t>(product(dx, dx)) - static_cast<int32_t>(product(dy, dy))),
        next_out_(2 * dx + 1),
        next_in_(2 * dy - 1) {}

  MONOPAGE_INLINE bool inside() const { return room_ >= 0; }
  MONOPAGE_INLINE void step_out() {
    room_ -= static_cast<int32_t>(next_out_);
    next_out_ += 2;
  }
  MONOPAGE_INLINE void step_in() {
    room_ += static_cast<int32_t>(next_in_);
    next_in_ -= 2;
  }

 private:
  int32_t room_;
  unsigned next_out_;
  unsigned next_in_;
};

/// Calls `column(step, inner, outer)` for each column of the quadrant. The shape reaches down to
/// step `outer`, and its outline runs from `inner` to there. Rows beyond those that show are not
/// told apart.
template <typename Probe, typename Column>
MONOPAGE_INLINE void walk_quadrant(const Quadrant& quadrant, int radius_x, int radius_y,
                                   Column column) {
  int reach = quadrant.down.last_step + 1;
  Probe probe(radius_x, radius_y, quadrant.across.nearest,
              quadrant.down.nearest + static_cast<unsigned>(reach));
  for (int step = -1;; ++step) {
    const int outer = reach;
    while (!probe.inside() && --reach >= 0) probe.step_in();
    if (step >= 0) column(step, lesser(reach + 1, outer), outer);
    if (reach < 0 || step == quadrant.across.last_step) return;
    probe.step_out();
  }
}

/// The four mirror images of one column of an outline, and of a filled shape.
void outline_columns(Surface& surface, const Quadrant& quadrant, int step, int inner, int outer,
                     Solid ink);
void fill_columns(Surface& surface, const Quadrant& quadrant, int step, int outer, Solid ink);

template <typename Probe>
MONOPAGE_INLINE void outline_quadrants(Surface& surface, Point first, Point last, int radius_x,
                                       int radius_y, Solid ink) {
  Quadrant quadrant;
  if (!quadrant.find(surface.clip, first, last, radius_x, radius_y)) return;
  walk_quadrant<Probe>(quadrant, radius_x, radius_y, [&](int step, int inner, int outer) {
    outline_columns(surface, quadrant, step, inner, outer, ink);
  });
}

template <typename Probe>
MONOPAGE_INLINE void fill_quadrants(Surface& surface, Point first, Point last, int radius_x,
                                    int radius_y, Solid ink) {
  Quadrant quadrant;
  if (!quadrant.find(surface.clip, first, last, radius_x, radius_y)) return;
  walk_quadrant<Probe>(quadrant, radius_x, radius_y, [&](int step, int /*inner*/, int outer) {
    fill_columns(surface, quadrant, step, outer, ink);
  });
}

}  // namespace detail
}  // namespace monopage
