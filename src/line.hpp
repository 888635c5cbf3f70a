// A line runs from its upper end. At `step` along its longer axis, `major` long, it has gone
// (step * minor + bias) / major along the other. With a bias of major / 2, that is the nearest
// pixel.
#pragma once

#include "divide.hpp"
#include "fill.hpp"

namespace monopage {
namespace detail {

/// The part of a line's length along one axis that the clip lets through, in steps from its start.
struct Steps {
  unsigned length;
  unsigned first;
  unsigned last;

  /// For an axis on which `from <= to`. False if none shows.
  MONOPAGE_INLINE bool clip(int from, int to, int low, int high) {
    if (from > high || to < low) return false;
    length = distance(from, to);
    first = from < low ? distance(from, low) : 0;
    last = to > high ? distance(from, high) : length;
    return first <= last;
  }

  /// The same either way round. A line that runs back is mirrored, by ~ because - can overflow.
  MONOPAGE_INLINE bool clip_either(int from, int to, int low, int high) {
    const bool back = to < from;
    return clip(back ? ~from : from, back ? ~to : to, back ? ~high : low, back ? ~low : high);
  }
};

/// The first step along the longer axis at which the line has gone `offset` along the other.
unsigned step_reaching(unsigned offset, unsigned major, unsigned minor, unsigned bias);

/// The part of a line that shows.
class VisibleLine {
 public:
  /// Takes the steps that show along each axis, and the low bits of the line's start. False if no
  /// pixel shows.
  MONOPAGE_INLINE bool enter(const Surface& surface, Steps major, const Steps& minor, unsigned bias,
                             Small start_x, Small start_y, bool steep, bool leftwards) {
    if (minor.first != 0) {
      major.first =
          greater(major.first, step_reaching(minor.first, major.length, minor.length, bias));
    }
    if (minor.last != minor.length) {
      major.last =
          lesser(major.last, step_reaching(minor.last + 1, major.length, minor.length, bias) - 1);
    }
    if (major.first > major.last) return false;
    Division start = {0, bias};
    if (major.first != 0) start = divide(product(major.first, minor.length) + bias, major.length);

    const unsigned across = steep ? start.quotient : major.first;
    const auto y = static_cast<uint8_t>(start_y + (steep ? major.first : start.quotient));
    x_ = static_cast<uint8_t>(start_x + (leftwards ? -across : across));
    page_ = y / 8;
    steep_ = steep;
    first_step_ = major.first;
    later_pixels_ = to_small(major.last - major.first);
    walk_.byte = byte_at(surface, page_, x_);
    walk_.bit = row_bit(y);
    walk_.direction = leftwards ? -1 : 1;
    walk_.slack = major.length - 1 - start.remainder;
    walk_.major = major.length;
    walk_.minor = minor.length;
    return true;
  }

  MONOPAGE_INLINE unsigned first_step() const { return first_step_; }
  /// How many pixels show after the first.
  MONOPAGE_INLINE Small later_pixels() const { return later_pixels_; }

  /// Inks the pixel where the line stands and `later_pixels` more, and stands on the last. It goes
  /// page by page, so that the record stays close to a slanting line.
  MONOPAGE_INLINE void ink(Surface& surface, Small later_pixels, Solid pen) {
    walk_.later_pixels = later_pixels;
    for (;; ++page_) {
      const uint8_t* const entry = walk_.byte;
      const Small rows = to_small(-walk_.bit);
      if (steep_) {
        walk_page<true>(walk_, force_of(pen), flip_of(pen));
      } else {
        walk_page<false>(walk_, force_of(pen), flip_of(pen));
      }
      if (surface.shown_on != nullptr) {
        const Small exit = to_small(x_ + static_cast<unsigned>(walk_.byte - entry));
        record_page(surface, page_, lesser(x_, exit), greater(x_, exit),
                    to_small(rows & (walk_.bit * 2U - 1)));
        x_ = exit;
      }
      if (walk_.bit != 0) return;
      walk_.byte += surface.stride;
      walk_.bit = 1;
    }
  }

 private:
  LineWalk walk_;
  unsigned first_step_;
  Small later_pixels_;
  Small x_;
  Small page_;
  bool steep_;
};

}  // namespace detail
}  // namespace monopage
