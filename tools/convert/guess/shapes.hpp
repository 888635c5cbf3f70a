#pragma once

#include <array>
#include <cstddef>
#include <monopage/host/picture.hpp>
#include <vector>

// The letters and symbols in a picture, as numbers that do not depend on their size.
namespace monopage::convert {

/// The eight ways to lay a picture down: bit 0 mirrors x, bit 1 mirrors y, and then bit 2 swaps x
/// and y.
constexpr std::size_t pose_count = 8;
constexpr std::size_t as_it_is = 0;
constexpr std::size_t mirrored = 1;
constexpr std::size_t transposed = 4;

constexpr std::size_t shape_side = 12;

/// The ink on a square grid, the share of each 2x2 pattern, four margins, the proportions both
/// ways, the symmetry both ways, and a constant.
constexpr std::size_t feature_count = shape_side * shape_side + 16 + 4 + 2 + 2 + 1;
using Features = std::array<float, feature_count>;

/// Up to `most` shapes: each small picture whole, and of a large one also its separate blots. Those
/// of an inverted picture are inverted back. None is blank.
std::vector<host::Picture> shapes_in(const std::vector<host::Picture>& pictures, std::size_t most);

Features features_of(const host::Picture& shape);

/// The features that the shape would have in `pose`.
Features in_pose(const Features& features, std::size_t pose);

}  // namespace monopage::convert
