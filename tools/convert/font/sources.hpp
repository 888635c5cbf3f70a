#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "common/file_view.hpp"
#include "convert/font/collection.hpp"
#include "convert/font/face.hpp"

namespace monopage::convert {

struct BuiltInFont {
  struct Part {
    std::string_view pcf;
    Coverage coverage = Coverage::all;
  };
  std::string name;
  std::string cell;
  std::string description;
  std::vector<Part> parts;  ///< Each character comes from the first that has it
};

/// The first is the default.
const std::vector<BuiltInFont>& built_in_fonts();

/// Whether `name` is that of a built-in font that holds the icons.
bool is_icon_font(const std::string& name);

struct FontSources {
  Faces faces;
  std::vector<std::string> files;       ///< Those that were read
  std::vector<host::Diagnostic> notes;  ///< Where each installed font was found
  std::vector<Collection> collections;  ///< Those in which no face was chosen
};

/// Opens each of `names`: a built-in font, a file, `FILE:N` for face N of a collection, or an
/// installed font.
FontSources open_fonts(const std::vector<std::string>& names,
                       const host::FileView& files = host::MemoryFiles());

/// Face `index` of a font file of any kind. Throws when `bytes` is no font.
std::unique_ptr<Face> open_face(const std::string& name, const std::string& bytes, int index);

}  // namespace monopage::convert
