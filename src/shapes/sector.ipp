// A sector is a circle cut by two half planes, whose edges pass through its centre. Up to half a
// turn, a pixel must be in both half planes. Beyond that, it must be in either.
#include <monopage/shapes.hpp>

#include "../kernels/divide.hpp"
#include "angles.hpp"
#include "quadrant.hpp"

namespace monopage {
namespace detail {
namespace {

/// The sine of any angle, times 32,767.
MONOPAGE_NOINLINE int sine_of(unsigned degrees) {
  bool negative = false;
  for (; degrees >= 180; degrees -= 180) negative = !negative;
  const int sine =
      static_cast<int>(read_flash16(address_of(sines + lesser(degrees, 180 - degrees))));
  return negative ? -sine : sine;
}

/// Rows of one column, counted from the centre, with both ends included.
struct SectorRows {
  int first;
  int last;
};

enum class Half : uint8_t { left, right };

/// The pixels from an angle to half a turn after it, including those on its edge.
class HalfPlane {
 public:
  explicit HalfPlane(unsigned degrees) : sine_(sine_of(degrees)), cosine_(sine_of(degrees + 90)) {}

  /// Finds how far from the centre's row the edge is in the two columns `dx` away from the centre.
  /// If that is more than `height`, the edge misses the circle there.
  MONOPAGE_NOINLINE void cross(unsigned dx, unsigned height) {
    const auto rise = static_cast<unsigned>(greater(sine_, -sine_));
    const auto run = static_cast<unsigned>(greater(cosine_, -cosine_));
    if (product(dx, rise) > product(height, run)) {
      crossing_ = {height, 1};
    } else {
      crossing_ = run == 0 ? Division{height, 0} : divide(dx, rise, 0, run);
    }
    // The centre's own column lies on a vertical edge, so all of it belongs to the half plane.
    holds_column_ = dx == 0 && run == 0;
  }

  /// Reduces `rows` to those in the half plane, where `y * cosine >= x * sine`.
  MONOPAGE_NOINLINE void cut(SectorRows& rows, Half half) const {
    if (holds_column_) return;
    const auto away = static_cast<int>(crossing_.quotient);
    const bool holds_middle = (sine_ < 0) == (half == Half::right);
    // How far the half plane reaches past the centre's row. It is negative if it ends before that.
    const int reach = holds_middle ? away : -away - (crossing_.remainder != 0 ? 1 : 0);
    if (reach < rows.first) {
      rows = {1, 0};
    } else if (cosine_ < 0) {
      rows.last = reach;
    } else {
      rows.first = -reach;
    }
  }

 private:
  int sine_;
  int cosine_;
  Division crossing_ = {};
  bool holds_column_ = false;
};

/// Inks the part of each column of a circle that lies in a sector.
struct SectorFiller {
  Surface& surface;
  const Quadrant& quadrant;
  HalfPlane after_start;
  HalfPlane before_end;
  bool is_wide;  ///< More than half a turn
  Solid ink;
  unsigned dx;

  void start_column(unsigned its_dx) { dx = its_dx; }
  void leave_row(unsigned /*dy*/) {}

  MONOPAGE_NOINLINE bool plot(unsigned dy) {
    const Reach& across = quadrant.across;
    after_start.cross(dx, dy);
    before_end.cross(dx, dy);
    const auto height = static_cast<int>(dy);
    if (dx != 0 && dx < across.back_end) fill(across.back_at(dx), height, Half::left);
    if (dx < across.ahead_end) fill(across.ahead_at(dx), height, Half::right);
    return false;
  }

  MONOPAGE_NOINLINE void fill(Small x, int height, Half half) const {
    SectorRows a = {-height, height};
    SectorRows b = a;
    after_start.cut(a, half);
    before_end.cut(b, half);
    const SectorRows shared = {greater(a.first, b.first), lesser(a.last, b.last)};
    if (!is_wide) return ink_rows(x, shared);
    if (shared.first <= shared.last) {
      return ink_rows(x, {lesser(a.first, b.first), greater(a.last, b.last)});
    }
    ink_rows(x, a);
    ink_rows(x, b);
  }

  MONOPAGE_NOINLINE void ink_rows(Small x, SectorRows rows) const {
    const int32_t centre = quadrant.down.back;
    const int32_t top = greater<int32_t>(centre + rows.first, 0);
    const int32_t bottom = lesser<int32_t>(centre + rows.last, max_canvas_size - 1);
    if (top > bottom) return;
    ink_vline(surface, static_cast<int>(x), static_cast<int>(top),
              static_cast<int>(bottom - top + 1), ink);
  }
};

}  // namespace
}  // namespace detail

void fill_sector(Canvas& canvas, Point centre, int radius, int start_degrees, int sweep_degrees,
                 Ink ink) {
  using namespace detail;
  Surface& surface = surface_of(canvas);
  Quadrant quadrant(centre, centre);
  // This does not call `place`, which would record the whole circle as changed.
  if (sweep_degrees == 0 ||
      !find_reach(quadrant.across, radius, surface.clip.left, surface.clip.right) ||
      !find_reach(quadrant.down, radius, surface.clip.top, surface.clip.bottom)) {
    return;
  }
  const Angles angles = clockwise_angles(start_degrees, sweep_degrees);
  SectorFiller filler = {surface,
                         quadrant,
                         HalfPlane(angles.start),
                         HalfPlane(angles.start + angles.sweep + 180),
                         angles.sweep > 180,
                         solid(ink),
                         0};
  walk_outline(first_probe<CircleProbe>(quadrant, radius, radius), quadrant, filler);
}

}  // namespace monopage
