// Walking one quarter of a round shape and mirroring it, in time proportional to what shows.
//
// The pixel (dx, dy) from the centre is inside when dx²/(a² + a) + dy²/(b² + b) < 1 for the radii a
// and b, which keeps a circle within half a pixel of its radius. The outline is those inside whose
// neighbour further out, across or down, is not.
#pragma once

#include "divide.hpp"
#include "fill.hpp"

namespace monopage {
namespace detail {

/// The distances from the centre, along one axis, at which one side of a shape or the other shows.
struct Reach {
  int back;  ///< The centres of the two sides, which differ in a rounded rectangle
  int ahead;
  unsigned nearest;
  unsigned furthest;
  unsigned back_end;  ///< Each side shows at distances below its end
  unsigned ahead_end;
  Small low;  ///< The part of the shape that shows
  Small high;

  /// Works out the rest from the centres. False if no distance shows.
  bool find(int radius, Small clip_low, Small clip_high);

  MONOPAGE_INLINE Small back_at(unsigned away) const {
    return static_cast<uint8_t>(to_small(back) - away);
  }
  MONOPAGE_INLINE Small ahead_at(unsigned away) const {
    return static_cast<uint8_t>(to_small(ahead) + away);
  }

  /// Where the two sides lie. One that does not show stands on the other. False if neither does.
  MONOPAGE_INLINE bool pair_at(unsigned away, Small& first, Small& second) const {
    first = back_at(away);
    second = ahead_at(away);
    if (away >= back_end) first = second;
    if (away < ahead_end) return true;
    second = first;
    return away < back_end;
  }
};

struct Quadrant {
  Reach across;
  Reach down;

  /// `first` is the centre of the top left quarter and `last` that of the bottom right.
  MONOPAGE_INLINE Quadrant(Point first, Point last) {
    across.back = first.x;
    across.ahead = last.x;
    down.back = first.y;
    down.ahead = last.y;
  }

  /// Clips the shape and records it as changed. False if none of it shows.
  bool place(Surface& surface, int radius_x, int radius_y);
};

/// A point near the edge of a circle, that knows whether it is inside.
class CircleProbe {
 public:
  MONOPAGE_INLINE CircleProbe(int radius, int /*the same*/, unsigned start_dx, unsigned start_dy)
      : room_(first_room(static_cast<unsigned>(radius), start_dx, start_dy)),
        dx_(start_dx),
        dy_(start_dy) {}

  MONOPAGE_INLINE unsigned dx() const { return dx_; }
  MONOPAGE_INLINE unsigned dy() const { return dy_; }
  MONOPAGE_INLINE bool inside() const { return room_ >= 0; }
  MONOPAGE_INLINE void step_out() { room_ -= static_cast<int32_t>(2 * dx_++ + 1); }
  MONOPAGE_INLINE void step_in() { room_ += static_cast<int32_t>(2 * --dy_ + 1); }

 private:
  static int32_t first_room(unsigned radius, unsigned dx, unsigned dy);

  int32_t room_;
  unsigned dx_;
  unsigned dy_;
};

/// Moves towards the centre row until the probe is inside. False if it leaves the rows that show.
template <typename Probe>
MONOPAGE_INLINE bool come_inside(Probe& probe, const Quadrant& quadrant) {
  for (; !probe.inside(); probe.step_in()) {
    if (probe.dy() == quadrant.down.nearest) return false;
  }
  return true;
}

/// A probe for the nearest column, just beyond the rows that show. Those are not told apart.
template <typename Probe>
MONOPAGE_INLINE Probe first_probe(const Quadrant& quadrant, int radius_x, int radius_y) {
  return {radius_x, radius_y, quadrant.across.nearest, quadrant.down.furthest + 1};
}

/// Takes a plotter along the outline, from a probe that has come inside. The plotter is told when
/// the pixel moves a row in and when to `plot(dx, dy)` it.
template <typename Probe, typename Plotter>
MONOPAGE_INLINE void walk_outline(Probe& probe, const Quadrant& quadrant, Plotter& plotter) {
  for (;;) {
    // The probe runs one column ahead. While it is outside, the outline goes on down this column.
    const unsigned dx = probe.dx();
    probe.step_out();
    do {
      plotter.plot(dx, probe.dy());
      if (probe.inside()) break;
      if (probe.dy() == quadrant.down.nearest) return;
      probe.step_in();
      plotter.step_in();
    } while (!probe.inside());
    if (dx == quadrant.across.furthest) return;
  }
}

/// Inks all four mirror images of each pixel.
class MirrorPlotter {
 public:
  MONOPAGE_INLINE MirrorPlotter(const Surface& surface, const Quadrant& quadrant, unsigned dy,
                                Solid ink)
      : quadrant_(quadrant),
        stride_(surface.stride),
        ink_(ink),
        top_(page_address(surface, static_cast<unsigned>(quadrant.down.back) - dy)),
        bottom_(page_address(surface, static_cast<unsigned>(quadrant.down.ahead) + dy)),
        top_bit_(row_bit(quadrant.down.back_at(dy))),
        bottom_bit_(row_bit(quadrant.down.ahead_at(dy))) {}

  MONOPAGE_INLINE void step_in() {
    top_bit_ = static_cast<uint8_t>(top_bit_ * 2);
    if (top_bit_ == 0) {
      top_bit_ = 1;
      top_ += stride_;
    }
    bottom_bit_ /= 2;
    if (bottom_bit_ == 0) {
      bottom_bit_ = 0x80;
      bottom_ -= stride_;
    }
  }

  MONOPAGE_INLINE void plot(unsigned dx, unsigned dy) const {
    Small left, right;
    if (!quadrant_.across.pair_at(dx, left, right)) return;
    if (dy < quadrant_.down.back_end) {
      ink_row(top_ + left, to_small(right - left), top_bit_);
      if (dy == 0 && quadrant_.down.back == quadrant_.down.ahead) return;
    }
    if (dy < quadrant_.down.ahead_end) ink_row(bottom_ + left, to_small(right - left), bottom_bit_);
  }

 private:
  /// Column 0 of the page of a row, which may lie off the canvas.
  static uintptr_t page_address(const Surface& surface, unsigned y);

  MONOPAGE_INLINE void ink_row(uintptr_t left, Small apart, Small bit) const {
    ink_pair(pointer_to<uint8_t>(left), apart, bit & force_of(ink_), bit & flip_of(ink_));
  }

  const Quadrant& quadrant_;
  unsigned stride_;
  Solid ink_;
  uintptr_t top_;
  uintptr_t bottom_;
  Small top_bit_;
  Small bottom_bit_;
};

template <typename Probe>
MONOPAGE_INLINE void outline_quadrants(Surface& surface, Point first, Point last, int radius_x,
                                       int radius_y, Solid ink) {
  Quadrant quadrant(first, last);
  if (!quadrant.place(surface, radius_x, radius_y)) return;
  auto probe = first_probe<Probe>(quadrant, radius_x, radius_y);
  if (!come_inside(probe, quadrant)) return;
  MirrorPlotter plotter(surface, quadrant, probe.dy(), ink);
  walk_outline(probe, quadrant, plotter);
}

template <typename Probe>
MONOPAGE_INLINE void fill_quadrants(Surface& surface, Point first, Point last, int radius_x,
                                    int radius_y, Solid ink) {
  Quadrant quadrant(first, last);
  if (!quadrant.place(surface, radius_x, radius_y)) return;
  const Reach& down = quadrant.down;
  for (auto probe = first_probe<Probe>(quadrant, radius_x, radius_y); come_inside(probe, quadrant);
       probe.step_out()) {
    const unsigned dy = probe.dy();
    Small left, right;
    if (quadrant.across.pair_at(probe.dx(), left, right)) {
      fill_columns(surface, left, right, dy < down.back_end ? down.back_at(dy) : down.low,
                   dy < down.ahead_end ? down.ahead_at(dy) : down.high, ink);
    }
    if (probe.dx() == quadrant.across.furthest) return;
  }
}

}  // namespace detail
}  // namespace monopage
