#pragma once

#include <string>
#include <string_view>

#include "convert/picture/grey_picture.hpp"

// The calls to stb_image. `format` is what an error calls the file.
namespace monopage::convert {

enum class UnusedAlpha { transparent, ignored };

/// `unused_alpha` is the meaning of an alpha channel that is 0 throughout.
GreyPicture stb_load(std::string_view bytes, const std::string& format, UnusedAlpha unused_alpha);

/// Faster for a JPEG, which holds the grey picture as one of its channels.
GreyPicture stb_load_grey(std::string_view bytes, const std::string& format);

enum class DeflateHeader { zlib, none };

/// Whether `stream` is sound and inflates to at most `limit` bytes, which is less than 2 GiB.
bool stb_inflates_within(std::string_view stream, DeflateHeader header, std::size_t limit);

}  // namespace monopage::convert
