#include "edge.hpp"

#include "divide.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE void start_edge(EdgeWalk& edge, Point top, Point bottom, Side side, Small row,
                                  Small left) {
  // A line that runs to the left is worked out as its mirror image, by ~ since - can overflow.
  const unsigned mirror = bottom.x < top.x ? ~0U : 0;
  const bool apex_is_top = (to_small(mirror) & 1) == static_cast<uint8_t>(side);
  const unsigned rise = edge.rise = distance(top.y, bottom.y);
  unsigned step = top.y < static_cast<int>(row) ? distance(top.y, static_cast<int>(row)) : 0;
  edge.origin = left - static_cast<unsigned>(side);
  edge.apex = static_cast<unsigned>(apex_is_top ? top.x : bottom.x) - edge.origin;
  edge.rows_to_apex = (apex_is_top ? 0 : rise) - step;
  if (rise == 0) return;

  // At `step` rows down, the line is (step * run + bias) / rise columns across: the rule of
  // line.hpp, which for a flat line is solved for the last column of the row. The first column is
  // the one after that of the row above.
  unsigned column = static_cast<unsigned>(top.x) ^ mirror;
  const unsigned run = (static_cast<unsigned>(bottom.x) ^ mirror) - column;
  if (apex_is_top && step == 0) step = 1;
  unsigned bias = rise;
  if (run > rise) {
    bias = run - 1;
    if (apex_is_top) {
      --step;
      ++column;
    }
  }
  const Division first = divide(product(step, run) + bias / 2, rise);
  edge.column = ((column + first.quotient) ^ mirror) - edge.origin;
  edge.slack = mirror != 0 ? first.remainder : rise - 1 - first.remainder;
  const Division each = divide(run, rise);
  edge.whole = each.quotient ^ mirror;
  edge.remainder = mirror != 0 ? rise - each.remainder : each.remainder;
}

}  // namespace detail
}  // namespace monopage
