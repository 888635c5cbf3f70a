#include "edge.hpp"

#include "divide.hpp"

namespace monopage {
namespace detail {

void Edge::start(Point left, Point right, Side side, int x) {
  const bool climbs = right.y < left.y;
  const bool apex_is_left = climbs == (side == Side::lower);
  const unsigned run = distance(left.x, right.x);
  const unsigned rise = climbs ? distance(right.y, left.y) : distance(left.y, right.y);
  apex_ = apex_is_left ? left : right;
  if (run == 0) return;

  // At `step` columns from its upper end, the line is (step * rise + bias) / run rows down: the
  // rule of line.cpp, solved for the first or last row of a column when the line is steep.
  uint32_t bias = run / 2;
  if (rise > run) bias = side == Side::upper ? uint32_t{run} - 1 - rise / 2 : rise - rise / 2 - 1;
  if (climbs) bias = run - 1 - bias;
  unsigned step = distance(left.x, x);
  if (step == 0 && apex_is_left) step = 1;
  const Division first = divide(product(step, rise) + bias, run);
  const Division each = divide(rise, run);

  direction_ = climbs ? ~0U : 1U;
  row_ = static_cast<unsigned>(left.y) + direction_ * first.quotient;
  rise_ = direction_ * each.quotient;
  slack_ = run - 1 - first.remainder;
  remainder_ = each.remainder;
  run_ = run;
}

}  // namespace detail
}  // namespace monopage
