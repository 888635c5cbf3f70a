#include <monopage/shapes.hpp>

#include "quadrant.hpp"

namespace monopage {
namespace detail {
namespace {

/// CircleProbe for two radii, which needs 64 bits.
class EllipseProbe {
 public:
  EllipseProbe(int radius_x, int radius_y, unsigned dx, unsigned dy)
      : weight_x_(limit(radius_y)),
        weight_y_(limit(radius_x)),
        room_(times(weight_x_, weight_y_) - 1 - times(weight_x_, product(dx, dx)) -
              times(weight_y_, product(dy, dy))),
        next_out_(times(weight_x_, 2 * dx + 1)),
        next_in_(times(weight_y_, 2 * dy - 1)) {}

  bool inside() const { return room_ >= 0; }
  void step_out() {
    room_ -= next_out_;
    next_out_ += static_cast<uint32_t>(2 * weight_x_);
  }
  void step_in() {
    room_ += next_in_;
    next_in_ -= static_cast<uint32_t>(2 * weight_y_);
  }

 private:
  static uint32_t limit(int radius) {
    return radius == 0 ? 1 : product(static_cast<unsigned>(radius), radius + 1U);
  }
  MONOPAGE_NOINLINE static int64_t times(uint32_t a, uint32_t b) { return int64_t{a} * b; }

  uint32_t weight_x_;
  uint32_t weight_y_;
  int64_t room_;
  int64_t next_out_;
  int64_t next_in_;
};

}  // namespace
}  // namespace detail

void draw_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, Ink ink) {
  detail::outline_quadrants<detail::EllipseProbe>(detail::surface_of(canvas), centre, centre,
                                                  radius_x, radius_y, detail::Solid(ink));
}

void fill_ellipse(Canvas& canvas, Point centre, int radius_x, int radius_y, Ink ink) {
  detail::fill_quadrants<detail::EllipseProbe>(detail::surface_of(canvas), centre, centre, radius_x,
                                               radius_y, detail::Solid(ink));
}

}  // namespace monopage
