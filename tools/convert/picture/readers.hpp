#pragma once

#include <cstdint>
#include <string_view>

#include "convert/picture/grey_picture.hpp"

// The reader of each picture format. Their errors do not name the file.
namespace monopage::convert {

struct ClaimedSize {
  std::uint64_t width;
  std::uint64_t height;
};

struct PictureReader {
  bool (*recognises)(std::string_view bytes);
  /// From the headers alone.
  ClaimedSize (*size)(std::string_view bytes);
  /// Called only for a size that `check_pixel_count` has passed.
  Frames (*read)(std::string_view bytes);
};

extern const PictureReader bmp_reader;
extern const PictureReader gif_reader;
extern const PictureReader jpeg_reader;
extern const PictureReader png_reader;
extern const PictureReader pnm_reader;
extern const PictureReader tga_reader;
extern const PictureReader xbm_reader;

/// One frame, without the copy that a braced list would make.
inline Frames still(GreyPicture picture) {
  Frames frames;
  frames.push_back({std::move(picture)});
  return frames;
}

}  // namespace monopage::convert
