#include "convert/picture/grey_picture.hpp"

#include <fmt/core.h>
#include <monopage/host/error.hpp>

namespace monopage::convert {

void check_pixel_count(std::uint64_t width, std::uint64_t height, std::uint64_t frames) {
  if (width == 0 || height == 0 || frames == 0) throw host::Error("the picture has no pixels");
  if (width <= max_pixels / height / frames) return;
  throw host::Error(
      fmt::format("{}{}x{} pixels are more than the limit of {} megapixels; make it "
                  "smaller first",
                  frames == 1 ? "" : fmt::format("{} frames of ", frames), width, height,
                  max_pixels / 1'000'000));
}

GreyPicture to_grey(const host::Picture& picture) {
  GreyPicture result = GreyPicture::blank(size_of(picture));
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (picture.pixel(x, y)) result.grey[result.index(x, y)] = 0;
    }
  }
  return result;
}

}  // namespace monopage::convert
