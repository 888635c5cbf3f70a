#include <monopage/shapes.hpp>

#include "angles.hpp"
#include "quadrant.hpp"

namespace monopage {
namespace detail {
namespace {

/// A line from the centre, stored as a quarter of the circle and an angle within that quarter.
struct Ray {
  Small quarter;
  unsigned sine;
  unsigned cosine;

  /// `degrees` is from 0 to 719.
  explicit Ray(unsigned degrees)
      : quarter(to_small(degrees / 90)),
        sine(read_flash16(address_of(sines + degrees % 90))),
        cosine(read_flash16(address_of(sines + 90 - degrees % 90))) {}

  /// Returns -1 if a pixel comes before the ray, going clockwise, 0 if it is on the ray, and 1 if
  /// it comes after it. `along` is the pixel's distance along the axis at which `its_quarter`
  /// starts, and `aside` is its distance from that axis.
  int compare(Small its_quarter, unsigned along, unsigned aside) const {
    if (its_quarter != quarter) return its_quarter < quarter ? -1 : 1;
    const uint32_t pixel = product(aside, cosine);
    const uint32_t ray = product(along, sine);
    return pixel < ray ? -1 : pixel > ray ? 1 : 0;
  }
};

struct Sector {
  Ray first;
  Ray last;

  /// Tests the pixel at distances `dx` and `dy` from the centre, in `quarter`. The quarters are
  /// numbered clockwise, and 0 is the bottom right one.
  bool contains(Small quarter, unsigned dx, unsigned dy) const {
    if (quarter % 2 != 0) exchange(dx, dy);
    if (dx == 0) {  // A pixel on an axis belongs to the quarter that starts at that axis.
      exchange(dx, dy);
      quarter = to_small((quarter + 1) % 4);
    }
    if (dx == 0) return true;
    if (first.compare(quarter, dx, dy) < 0) quarter = to_small(quarter + 4);
    return last.compare(quarter, dx, dy) <= 0;
  }
};

/// Inks those mirror images of each pixel that lie in a sector.
struct SectorPlotter {
  Surface& surface;
  const Quadrant& quadrant;
  Sector sector;
  Solid ink;
  unsigned dx;

  void start_column(unsigned its_dx) { dx = its_dx; }
  void leave_row(unsigned /*dy*/) {}

  bool plot(unsigned dy) const {
    const Reach& across = quadrant.across;
    const Reach& down = quadrant.down;
    for (Small quarter = 0; quarter != 4; ++quarter) {
      const bool left = quarter == 1 || quarter == 2;
      const bool above = quarter >= 2;
      if ((left ? dx != 0 && dx < across.back_end : dx < across.ahead_end) &&
          (above ? dy != 0 && dy < down.back_end : dy < down.ahead_end) &&
          sector.contains(quarter, dx, dy)) {
        const Small y = above ? down.back_at(dy) : down.ahead_at(dy);
        uint8_t* const target =
            byte_at(surface, y / 8, left ? across.back_at(dx) : across.ahead_at(dx));
        *target = inked(*target, row_bit(y), ink);
      }
    }
    return true;
  }
};

}  // namespace
}  // namespace detail

void draw_arc(Canvas& canvas, Point centre, int radius, int start_degrees, int sweep_degrees,
              Ink ink) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  Quadrant quadrant(centre, centre);
  if (sweep_degrees == 0 || !place(quadrant, surface, radius, radius)) return;
  const Angles angles = clockwise_angles(start_degrees, sweep_degrees);
  SectorPlotter plotter = {
      surface, quadrant, {Ray(angles.start), Ray(angles.start + angles.sweep)}, solid(ink), 0};
  walk_outline(first_probe<CircleProbe>(quadrant, radius, radius), quadrant, plotter);
}

}  // namespace monopage
