#include <monopage/widgets.hpp>

#include "../kernels/divide.hpp"
#include "area.hpp"

namespace monopage {

ChartRange draw_chart(Canvas& canvas, Rect area, const int16_t* samples, size_t count,
                      size_t oldest) {
  using namespace detail;
  const bool is_visible = blank(canvas, area);
  if (samples == nullptr || count == 0 || area.width <= 0) return {0, 0};
  const auto last = static_cast<unsigned>(lesser(count, static_cast<size_t>(area.width)) - 1);
  const size_t end = oldest % count;
  const auto sample = [=](unsigned index) {
    const size_t age = last + 1 - index;
    return samples[end >= age ? end - age : end + (count - age)];
  };

  ChartRange range = {sample(0), sample(0)};
  for (unsigned index = 1; index <= last; ++index)
    range = {lesser(range.low, sample(index)), greater(range.high, sample(index))};
  if (!is_visible) return range;

  // Both places are rounded to the nearest pixel. A level line lies in the middle.
  const unsigned span = distance(range.low, range.high);
  const auto columns = static_cast<unsigned>(area.width - 1);
  const auto rows = static_cast<unsigned>(area.height - 1);
  Point from;
  for (unsigned index = 0; index <= last; ++index) {
    const unsigned x = last == 0 ? columns : divide(columns, index, last / 2, last).quotient;
    const unsigned y =
        span == 0 ? rows / 2
                  : divide(rows, distance(sample(index), range.high), span / 2, span).quotient;
    const Point to = {advanced(area.x, static_cast<int>(x)), advanced(area.y, static_cast<int>(y))};
    draw_line(canvas, index == 0 ? to : from, to);
    from = to;
  }
  return range;
}

}  // namespace monopage
