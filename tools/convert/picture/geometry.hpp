#pragma once

#include "convert/picture/grey_picture.hpp"

namespace monopage::convert {

struct Area {
  int x = 0;
  int y = 0;
  Size size;
};

enum class Flip { none, horizontal, vertical, both };

/// A rotation, and then a flip.
struct Turn {
  int degrees = 0;  ///< Clockwise: 0, 90, 180 or 270
  Flip flip = Flip::none;
};

/// `area` lies within the picture.
GreyPicture cropped(const GreyPicture& picture, Area area);

GreyPicture turned(GreyPicture picture, Turn turn);

/// Each new pixel is the mean of the area it covers, so enlarging by a whole number is exact.
GreyPicture resized(GreyPicture picture, Size size);

}  // namespace monopage::convert
