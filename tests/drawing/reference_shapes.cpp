#include "drawing/reference_shapes.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace monopage::test {
namespace {

using Wide = std::int64_t;

Wide nearest(Wide numerator, Wide denominator) {
  return denominator == 0
             ? 0
             : std::llround(std::floor(static_cast<double>(2 * numerator + denominator) /
                                       static_cast<double>(2 * denominator)));
}

/// A line's pixels lie nearest to it, one for each step along its longer axis. A tie goes away
/// from its upper end.
struct PlainLine {
  Point top;
  int rightwards;
  bool steep;
  Wide major;
  Wide minor;

  PlainLine(Point a, Point b) : top(b.y < a.y ? b : a) {
    const Point bottom = b.y < a.y ? a : b;
    rightwards = bottom.x < top.x ? -1 : 1;
    steep = bottom.y - top.y > std::abs(bottom.x - top.x);
    major = std::max(bottom.y - top.y, std::abs(bottom.x - top.x));
    minor = std::min(bottom.y - top.y, std::abs(bottom.x - top.x));
  }

  Wide step(int x, int y) const { return steep ? y - top.y : (x - top.x) * rightwards; }
  /// How far the pixel lies off the line, the way that the line leans.
  Wide aside(int x, int y) const {
    return (steep ? (x - top.x) * rightwards : y - top.y) - nearest(step(x, y) * minor, major);
  }
  bool has(int x, int y) const {
    return step(x, y) >= 0 && step(x, y) <= major && aside(x, y) == 0;
  }
};

Shape stroked(Point from, Point to, Stroke stroke) {
  const PlainLine line(from, to);
  const Wide slope = nearest(256 * line.minor, line.major);
  const Wide length_squared = 65536 + slope * slope;
  const Wide strands = nearest(stroke.width() * static_cast<Wide>(std::sqrt(length_squared)), 256);
  const Wide slide = slope * 16384 / (length_squared / 4);
  return [=](int x, int y) {
    const Wide lean = line.aside(x, y);
    const Wide strand = line.steep ? lean * line.rightwards : lean;
    if (strands == 0 || strand < -((strands - 1) / 2) || strand > strands / 2) return false;
    const Wide station =
        line.step(x, y) + (lean < 0 ? -1 : 1) * nearest(std::abs(lean) * slide, 256);
    if (station < 0 || station > line.major || stroke.dash() == 0) return false;
    return (to.y < from.y ? line.major - station : station) % (stroke.dash() + stroke.gap()) <
           stroke.dash();
  };
}

Shape joined(const std::vector<Point>& points, bool closed) {
  std::vector<PlainLine> lines;
  for (std::size_t index = 0; index < points.size(); ++index) {
    const bool last = index + 1 == points.size();
    lines.emplace_back(points[index], points[last ? (closed ? 0 : index) : index + 1]);
  }
  return [=](int x, int y) {
    return std::any_of(lines.begin(), lines.end(),
                       [&](const PlainLine& line) { return line.has(x, y); });
  };
}

/// The outline, and what an odd number of edges lie to the right of.
Shape enclosed(const std::vector<Point>& points) {
  return [=, outline = joined(points, true)](int x, int y) {
    bool inside = false;
    for (std::size_t index = 0; index < points.size(); ++index) {
      Point a = points[index];
      Point b = points[(index + 1) % points.size()];
      if (b.y < a.y) std::swap(a, b);
      if (a.y <= y && y < b.y && Wide{x - a.x} * (b.y - a.y) < Wide{b.x - a.x} * (y - a.y))
        inside = !inside;
    }
    return inside || outline(x, y);
  };
}

bool in_ellipse(Wide dx, Wide dy, Wide a, Wide b) {
  if (a < 0 || b < 0 || std::abs(dx) > a || std::abs(dy) > b) return false;
  return a == 0 || b == 0 ||
         dx * dx * (b * b + b) + dy * dy * (a * a + a) < (a * a + a) * (b * b + b);
}

Shape ellipse(Point centre, int a, int b) {
  return [=](int x, int y) { return in_ellipse(x - centre.x, y - centre.y, a, b); };
}

Shape rounded(Rect area, int wanted) {
  const int radius = std::max(std::min(wanted, (std::min(area.width, area.height) - 1) / 2), 0);
  return [=](int x, int y) {
    return in_rect(area, x, y) &&
           in_ellipse(x - std::clamp(x, area.x + radius, area.x + area.width - 1 - radius),
                      y - std::clamp(y, area.y + radius, area.y + area.height - 1 - radius), radius,
                      radius);
  };
}

Shape edge_of(const Shape& filled) {
  return [=](int x, int y) {
    return filled(x, y) &&
           !(filled(x - 1, y) && filled(x + 1, y) && filled(x, y - 1) && filled(x, y + 1));
  };
}

/// The angle that the library aims for a whole degree, with sine and cosine rounded to 15 bits.
double aimed_degrees(int degrees) {
  const auto sine = [](int angle) { return std::round(32767 * std::sin(angle * M_PI / 180)); };
  const int quarters = degrees / 90;
  return 90 * quarters + std::atan2(sine(degrees % 90), sine(90 - degrees % 90)) * 180 / M_PI;
}

/// The pixels of `circle` between the angles of the drawing.
Shape between_angles(const Shape& circle, const Drawing& d) {
  const Point centre = d.points[0];
  const int sweep = std::clamp<int>(d.sweep_degrees, -360, 360);
  const int start = (d.start_degrees + std::min(sweep, 0) + 36000) % 360;
  const double first = aimed_degrees(start) - 1e-11;
  const double last = aimed_degrees(start + std::abs(sweep)) + 1e-11;
  return [=](int x, int y) {
    if (sweep == 0 || !circle(x, y)) return false;
    double degrees = std::atan2(y - centre.y, x - centre.x) * 180 / M_PI;
    while (degrees < first) degrees += 360;
    return (x == centre.x && y == centre.y) || degrees <= last;
  };
}

}  // namespace

Shape shape_of(const Drawing& d) {
  const Point* p = d.points;
  const std::vector<Point> listed(p, p + d.point_count);
  switch (d.call) {
    case Call::pixel:
      return joined({p[0]}, false);
    case Call::hline:
      return rounded({d.area.x, d.area.y, d.area.width, 1}, 0);
    case Call::vline:
      return rounded({d.area.x, d.area.y, 1, d.area.height}, 0);
    case Call::line:
      return joined({p[0], p[1]}, false);
    case Call::stroke:
      return stroked(p[0], p[1], d.stroke);
    case Call::polyline:
      return joined(listed, false);
    case Call::rect:
      return edge_of(rounded(d.area, 0));
    case Call::filled_rect:
      return rounded(d.area, 0);
    case Call::rounded_rect:
      return edge_of(rounded(d.area, d.radius_x));
    case Call::filled_rounded_rect:
      return rounded(d.area, d.radius_x);
    case Call::circle:
      return edge_of(ellipse(p[0], d.radius_x, d.radius_x));
    case Call::filled_circle:
      return ellipse(p[0], d.radius_x, d.radius_x);
    case Call::ellipse:
      return edge_of(ellipse(p[0], d.radius_x, d.radius_y));
    case Call::filled_ellipse:
      return ellipse(p[0], d.radius_x, d.radius_y);
    case Call::sector:
      return between_angles(ellipse(p[0], d.radius_x, d.radius_x), d);
    case Call::arc:
      return between_angles(edge_of(ellipse(p[0], d.radius_x, d.radius_x)), d);
    case Call::triangle:
      return joined({p[0], p[1], p[2]}, true);
    case Call::filled_triangle:
      return enclosed({p[0], p[1], p[2]});
    case Call::polygon:
      return joined(listed, true);
    default:
      return enclosed(listed);
  }
}

}  // namespace monopage::test
