#pragma once

#include <optional>
#include <vector>

#include "convert/picture/dither.hpp"
#include "convert/picture/geometry.hpp"

// The whole way from the frames of a file to one-bit pictures.
namespace monopage::convert {

enum class Fit {
  contain,  ///< All of the picture, centred between blank margins
  cover,    ///< All of the size filled, with the picture's edges cut off
  stretch,
};

const Choices<Fit>& fits();

enum class ThresholdRule {
  usual,  ///< `mid_level`, but a light shape on transparency is its shape
  fixed,
  automatic,
};

/// The steps, in their order.
struct Recipe {
  std::optional<Area> crop{};
  std::optional<Size> cell{};  ///< Cells go left to right, then down
  Turn turn{};
  Size size{};  ///< A side of 0 keeps the proportions
  Fit fit = Fit::contain;
  ThresholdRule rule = ThresholdRule::usual;
  int threshold = mid_level;
  Dither dither = Dither::none;
  bool with_masks = false;
};

struct Converted {
  std::vector<host::Picture> pictures;  ///< Each cell of each frame, all of one size
  std::vector<host::Picture> masks;     ///< One for each picture, or none
};

/// One threshold serves all frames, so that an animation does not flicker. Throws host::Error.
Converted follow(const Recipe& recipe, Frames frames);

}  // namespace monopage::convert
