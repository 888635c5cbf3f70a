// A thick line is strands of the thin one, side by side along its shorter axis. Each strand starts
// earlier or later on the same course, by as much as keeps the ends of line and dashes square.
#include <monopage/shapes.hpp>

#include "line.hpp"

namespace monopage {
namespace detail {
namespace {

unsigned square_root(uint32_t square) {
  unsigned root = 0;
  for (unsigned bit = 0x100; bit != 0; bit /= 2) {
    if (product(root | bit, root | bit) <= square) root |= bit;
  }
  return root;
}

class StrokedLine {
 public:
  StrokedLine(Point from, Point to, Stroke stroke)
      : top_(from),
        bottom_(to),
        dash_(static_cast<unsigned>(stroke.dash())),
        gap_(static_cast<unsigned>(stroke.gap())) {
    if (from.y > to.y) exchange(top_, bottom_);
    leftwards_ = bottom_.x < top_.x;
    major_ = leftwards_ ? distance(bottom_.x, top_.x) : distance(top_.x, bottom_.x);
    minor_ = distance(top_.y, bottom_.y);
    steep_ = minor_ > major_;
    if (steep_) exchange(major_, minor_);
    // Dashes count from `from`, so when that is the lower end, one must end there.
    phase_ = from.y > to.y ? dash_ - 1 + period() - major_ % period() : 0;

    // In 256ths: the slope, the length of one step, and how far a strand slides against the next.
    const unsigned slope =
        major_ == 0 ? 0 : divide(product(minor_, 256) + major_ / 2, major_).quotient;
    const uint32_t length_squared = 65536 + product(slope, slope);
    strand_count_ = static_cast<int>(
        (product(static_cast<unsigned>(stroke.width()), square_root(length_squared)) + 128) / 256);
    slide_ = static_cast<int>(
        divide(product(slope, 16384), static_cast<unsigned>(length_squared / 4)).quotient);
  }

  void draw(Surface& surface, Solid ink) const {
    for (int strand = -((strand_count_ - 1) / 2); strand <= strand_count_ / 2; ++strand) {
      draw_strand(surface, strand, ink);
    }
  }

 private:
  unsigned period() const { return dash_ + gap_; }

  /// Draws the strand that lies `aside` below the thin line, or to its right when that is steep.
  void draw_strand(Surface& surface, int aside, Solid ink) const {
    const int lean = steep_ && leftwards_ ? -aside : aside;
    const int slid = (greater(lean, -lean) * slide_ + 128) / 256;
    const int along = lean < 0 ? slid : -slid;
    int32_t bias = static_cast<int32_t>(major_ / 2) + int32_t{along} * static_cast<int32_t>(minor_);
    int drift = 0;
    for (; bias < 0; bias += static_cast<int32_t>(major_)) --drift;
    for (; major_ != 0 && bias >= static_cast<int32_t>(major_);
         bias -= static_cast<int32_t>(major_))
      ++drift;
    const int dx = (leftwards_ ? -1 : 1) * (steep_ ? lean + drift : along);
    const int dy = steep_ ? along : aside + drift;

    // Moving the clip in place of the line keeps every number within an int.
    const Box clip = surface.clip;
    Steps major, minor;
    if (!minor.clip(top_.y, bottom_.y, clip.top - dy, clip.bottom - dy) ||
        !major.clip_either(top_.x, bottom_.x, clip.left - dx, clip.right - dx)) {
      return;
    }
    if (steep_) exchange(major, minor);
    VisibleLine line;
    if (line.enter(surface, major, minor, static_cast<unsigned>(bias),
                   to_small(to_small(top_.x) + to_small(dx)),
                   to_small(to_small(top_.y) + to_small(dy)), steep_, leftwards_)) {
      draw_dashes(surface, line, ink);
    }
  }

  void draw_dashes(Surface& surface, VisibleLine& line, Solid ink) const {
    const unsigned phase = gap_ == 0 ? 0 : (line.first_step() % period() + phase_) % period();
    bool lit = phase < dash_;
    unsigned left = line.later_pixels();
    // A dash stops on its last pixel, and a gap is walked without ink to the first of the next.
    for (unsigned run = gap_ == 0 ? left
                        : lit     ? dash_ - 1 - phase
                                  : period() - phase;
         ; lit = !lit) {
      line.ink(surface, to_small(lesser(run, left)), lit ? ink : Solid::none);
      if (left < run + (lit ? gap_ + 1 : 0)) return;
      left -= run;
      run = lit ? gap_ + 1 : dash_ - 1;
    }
  }

  Point top_;
  Point bottom_;
  unsigned dash_;
  unsigned gap_;
  unsigned phase_;
  unsigned major_;
  unsigned minor_;
  int strand_count_;
  int slide_;
  bool leftwards_;
  bool steep_;
};

}  // namespace
}  // namespace detail

void draw_line(Canvas& canvas, Point from, Point to, Stroke stroke, Ink ink) {
  if (stroke.width() == 0 || stroke.dash() == 0) return;
  detail::StrokedLine(from, to, stroke).draw(detail::surface_of(canvas), detail::solid(ink));
}

}  // namespace monopage
