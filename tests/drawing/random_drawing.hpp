#pragma once

#include "drawing/drawing.hpp"

namespace monopage {
namespace test {

/// Makes the same drawings from a seed on every processor. A third of them reach far beyond the
/// canvas, up to the last coordinate, in ways that are likely to cross it.
class RandomDrawings {
 public:
  RandomDrawings(uint32_t seed, Size canvas) : state_(seed * 2654435761U | 1), canvas_(canvas) {}

  int32_t between(int32_t low, int32_t high) {
    state_ ^= state_ << 13;
    state_ ^= state_ >> 17;
    state_ ^= state_ << 5;
    return low + static_cast<int32_t>(state_ % static_cast<uint32_t>(high - low + 1));
  }
  bool one_in(int count) { return between(1, count) == 1; }

  Ink ink() { return static_cast<Ink>(between(0, 4)); }
  Rotation rotation() { return static_cast<Rotation>(between(0, 3)); }

  // Braces, unlike a call's parentheses, make their parts in order.
  Point near_point() { return {between(-8, canvas_.width + 7), between(-8, canvas_.height + 7)}; }
  Rect near_rect() {
    const Point at = {between(-8, canvas_.width), between(-8, canvas_.height)};
    return {at.x, at.y, between(-1, canvas_.width + 8), between(-1, canvas_.height + 8)};
  }

  Drawing next(Call call) {
    Drawing d;
    d.call = call;
    d.ink = ink();
    d.point_count = static_cast<uint8_t>(between(0, 5));
    for (Point& point : d.points) point = near_point();
    d.area = near_rect();
    d.radius_x = coordinate(between(-1, 40));
    d.radius_y = coordinate(between(-1, 40));
    d.start_degrees = coordinate(one_in(3) ? between(-8, 8) * 45 : far());
    d.sweep_degrees = coordinate(one_in(3) ? between(-9, 9) * 45 : between(-400, 400));
    d.distance =
        coordinate(one_in(3) ? between(-3, 3) * 8 : between(-canvas_.height, canvas_.height));
    d.stroke = Stroke(static_cast<int>(one_in(12) ? between(0, 255) : between(1, 7)));
    if (one_in(2)) {
      const auto dash = static_cast<int>(one_in(12) ? 255 : between(0, 9));
      d.stroke = d.stroke.dashed(dash, static_cast<int>(one_in(12) ? 255 : between(0, 9)));
    }
    d.patterned = one_in(3);
    d.source = bitmap();
    d.mask = bitmap();
    d.masked = one_in(2);
    d.whole = one_in(2);
    d.flip = static_cast<Flip>(one_in(3) ? 0 : between(0, 3));
    if (call >= Call::bitmap && call < Call::clear) {
      d.points[0] = {d.area.x - (one_in(2) ? d.area.x & 3 : 0),
                     d.area.y - (one_in(3) ? d.area.y & 7 : 0)};
      d.area = {between(-4, 20), between(-4, 20), between(-1, 50), between(-1, 40)};
      d.order = static_cast<PixelOrder>(between(0, 1));
      if (call >= Call::rotated_bitmap) d.rotation = rotation();
    }
    if (one_in(3)) reach_far(d);
    return d;
  }

 private:
  static int16_t coordinate(int32_t value) {
    return static_cast<int16_t>(value < -32768 ? -32768 : value > 32767 ? 32767 : value);
  }

  int32_t far() {
    if (one_in(4)) return one_in(2) ? between(-32768, -32760) : between(32760, 32767);
    return one_in(2) ? between(-32768, 32767) : between(-400, 400);
  }

  NoiseBitmap bitmap() {
    const bool in_words = one_in(2);
    return {static_cast<uint8_t>(in_words ? between(0, 3) * 4 : between(0, 15)),
            {in_words ? between(1, 12) * 4 : between(0, 48), between(0, 40)},
            one_in(2)};
  }

  /// Moves one or both ends of a span far away.
  void stretch(int16_t& start, int16_t& length) {
    const int32_t end = int32_t{start} + length;
    if (one_in(2)) start = coordinate(far());
    length = coordinate(one_in(3) ? far() : end - start);
  }

  void reach_far(Drawing& d) {
    const Point through = near_point();
    for (uint8_t index = 0; index != 5; ++index) {
      if (index != 0 && one_in(2)) {  // Opposite the last one, so that their line shows
        const Point last = d.points[index - 1];
        d.points[index] = {coordinate(int32_t{2} * through.x - last.x),
                           coordinate(int32_t{2} * through.y - last.y)};
      } else if (!one_in(4)) {
        d.points[index] = {one_in(5) ? through.x : far(), one_in(5) ? through.y : far()};
      }
    }
    stretch(d.area.x, d.area.width);
    stretch(d.area.y, d.area.height);
    d.distance = coordinate(one_in(4) ? far() : d.distance);
    if ((d.call == Call::sprite || d.call == Call::rotated_sprite) && one_in(2))
      d.points[0] = {d.area.x, d.area.y};
    if (d.call == Call::rounded_rect || d.call == Call::filled_rounded_rect)
      d.radius_x = coordinate(far());
    if (d.call >= Call::circle && d.call <= Call::arc) curve_through(d, through);
  }

  void curve_through(Drawing& d, Point through) {
    const int32_t radius_x = one_in(4) ? 32767 : between(0, one_in(2) ? 32767 : 300);
    const bool round = d.call != Call::ellipse && d.call != Call::filled_ellipse;
    const int32_t radius_y = round       ? radius_x
                             : one_in(4) ? 32767
                                         : between(0, one_in(2) ? 32767 : 300);
    const int32_t fifths[][2] = {{5, 0}, {4, 3}, {3, 4}, {0, 5}};
    const int32_t* offset = fifths[between(0, 3)];
    d.points[0] = {coordinate(through.x + (one_in(2) ? 1 : -1) * radius_x * offset[0] / 5),
                   coordinate(through.y + (one_in(2) ? 1 : -1) * radius_y * offset[1] / 5)};
    d.radius_x = coordinate(radius_x);
    d.radius_y = coordinate(radius_y);
  }

  uint32_t state_;
  Size canvas_;
};

}  // namespace test
}  // namespace monopage
