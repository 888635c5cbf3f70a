// Filling between lines, a page at a time: each line notes where it crosses each row.
#pragma once

#include "box.hpp"
#include "kernels.hpp"

namespace monopage {
namespace detail {

/// The most columns that are filled in one pass.
constexpr int pass_columns = 128;

/// Which side of a shape a line is. The line's own pixels are inside either way, so that the edge
/// of a filled shape is its outline.
enum class Side : uint8_t { left, right };

/// Starts at `row`, or at `top` if that is lower, and counts columns from `left`.
void start_edge(EdgeWalk& edge, Point top, Point bottom, Side side, Small row, Small left);

}  // namespace detail
}  // namespace monopage
