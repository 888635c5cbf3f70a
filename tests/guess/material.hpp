#pragma once

#include <string>
#include <vector>

#include "convert/font/face.hpp"
#include "convert/picture/grey_picture.hpp"

// What the generated tables are drawn from.
namespace monopage::test {

/// The two sets share no font, icon or photograph.
enum class MaterialSet { training, held_out };

struct Material {
  convert::Faces latin;
  convert::Faces hanzi;
  convert::Faces symbols;
  std::vector<std::u32string> symbol_codes;  ///< For each of `symbols`, what it holds
  std::vector<convert::GreyPicture> photographs;
};

/// From Debian's font packages and ImageMagick's built-in pictures.
Material load_material(MaterialSet set);

}  // namespace monopage::test
