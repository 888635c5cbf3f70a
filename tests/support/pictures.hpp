#pragma once

#include <monopage/host/picture.hpp>
#include <string_view>

#include "support/random.hpp"

namespace monopage::test {

/// The inverse of `host::to_text`.
inline host::Picture drawn_picture(std::string_view text) {
  const std::size_t width = text.find('\n');
  host::Picture picture(static_cast<int>(width), static_cast<int>(text.size() / (width + 1)));
  for (std::size_t i = 0; i < text.size(); ++i) {
    picture.set_pixel(static_cast<int>(i % (width + 1)), static_cast<int>(i / (width + 1)),
                      text[i] == '#');
  }
  return picture;
}

inline host::Picture noise_picture(Random& random, int width, int height) {
  host::Picture picture(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) picture.set_pixel(x, y, random.one_in(2));
  }
  return picture;
}

}  // namespace monopage::test
