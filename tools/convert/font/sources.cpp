#include "convert/font/sources.hpp"

#include <algorithm>
#include <charconv>
#include <monopage/host/error.hpp>

#include "convert/decode/table_font.hpp"
#include "convert/font/installed_fonts.hpp"
#include "convert/font/messages.hpp"

namespace monopage::convert {

// Defined by the source that fonts/embed.sh writes.
extern const std::string_view file_8x16, file_ascii12x24, file_ascii6x12, file_ascii8x16_sans,
    file_clr6x8, file_digits32, file_gb12, file_gb12_rest, file_gb12_shrunk, file_gb16fs,
    file_gb16st, file_gb24, file_icons16, file_icons8, file_latin6x8;

namespace {

void add_built_in_faces(const BuiltInFont& font, Faces& faces) {
  for (const BuiltInFont::Part& part : font.parts)
    faces.push_back(open_freetype_face(font.name, std::string(part.pcf), 0, part.coverage));
}

struct FaceInFile {
  std::string file;
  std::optional<int> index{};
};

FaceInFile split_face_number(const std::string& name) {
  const std::size_t colon = name.rfind(':');
  if (colon == std::string::npos) return {name};
  std::uint16_t index = 0;
  const char* end = name.data() + name.size();
  const auto parsed = std::from_chars(name.data() + colon + 1, end, index);
  if (parsed.ec != std::errc{} || parsed.ptr != end) return {name};
  return {name.substr(0, colon), index};
}

/// A file comes before an installed font of the same name.
FaceInFile locate_face(const host::FileView& files, const std::string& name,
                       std::vector<host::Diagnostic>& notes) {
  const auto is_file_name = [&files](const std::string& each) {
    return each == "-" || files.type(each) != host::FileType::absent;
  };
  if (is_file_name(name)) return {name};
  FaceInFile face = split_face_number(name);
  if (is_file_name(face.file) || name.find_first_of("/\\") != std::string::npos) return face;
  if (const auto installed = find_installed_font(name, files)) {
    notes.emplace_back(host::Place{installed->file}, message::installed_font_used,
                       host::Subjects{{"name", name}, {"face", installed->index}});
    return {installed->file, installed->index};
  }
  if (face.file.find('.') == std::string::npos)
    throw host::Error({face.file}, message::unknown_font);
  return face;
}

void note_collection(const std::string& file, const std::string& bytes, FontSources& sources) {
  if (!bytes.starts_with("ttcf")) return;
  std::vector<FaceInfo> faces = list_faces([&bytes](std::size_t offset, std::size_t count) {
    return bytes.substr(std::min(offset, bytes.size()), count);
  });
  if (faces.size() > 1) sources.collections.push_back({file, std::move(faces)});
}

}  // namespace

const std::vector<BuiltInFont>& built_in_fonts() {
  static const std::vector<BuiltInFont> fonts{
      {"gb16",
       "16x16",
       "All of GB2312 in thin strokes, with 8x16 ASCII",
       {{file_8x16, Coverage::ascii}, {file_gb16fs}}},
      {"gb16-bold",
       "16x16",
       "All of GB2312 in heavy strokes, with 8x16 ASCII",
       {{file_8x16, Coverage::ascii}, {file_gb16st}}},
      {"gb12",
       "12x12",
       "All of GB2312, with 6x12 ASCII and Latin-1",
       {{file_ascii6x12}, {file_gb12}, {file_gb12_rest}, {file_gb12_shrunk}}},
      {"gb24",
       "24x24",
       "All of GB2312, with 12x24 ASCII and Latin-1",
       {{file_ascii12x24}, {file_gb24}}},
      {"ascii6x8", "6x8", "ASCII", {{file_clr6x8}}},
      {"ascii6x8-latin1", "6x8", "The same ASCII, and Latin-1", {{file_clr6x8}, {file_latin6x8}}},
      {"ascii6x12", "6x12", "ASCII and Latin-1", {{file_ascii6x12}}},
      {"ascii8x16", "8x16", "ASCII and Latin-1", {{file_8x16}}},
      {"ascii8x16-sans",
       "8x16",
       "ASCII and Latin-1 for readings; put it before gb16",
       {{file_ascii8x16_sans}}},
      {"ascii12x24", "12x24", "ASCII and Latin-1", {{file_ascii12x24}}},
      {"digits32",
       "16x32",
       "Tall digits for a reading or a clock, with ASCII and signs of units",
       {{file_digits32}}},
      {"icons8", "8x8", "The icons", {{file_icons8}}},
      {"icons16", "16x16", "The icons", {{file_icons16}}},
  };
  return fonts;
}

bool is_icon_font(const std::string& name) {
  return name == "icons8" || name == "icons16";
}

std::unique_ptr<Face> open_face(const std::string& name, const std::string& bytes, int index) {
  if (auto face = open_freetype_face(name, bytes, index)) return face;
  // A ROM is known only by its name, which a source file such as hzk16.h may also have.
  if (auto face = open_table_face(name, bytes, index)) return face;
  if (auto face = open_rom_face(name, bytes)) return face;
  throw host::Error({name}, message::not_a_font);
}

FontSources open_fonts(const std::vector<std::string>& names, const host::FileView& files) {
  FontSources sources;
  const auto& built_in = built_in_fonts();
  for (const std::string& name : names) {
    const auto font = std::find_if(built_in.begin(), built_in.end(),
                                   [&name](const BuiltInFont& each) { return each.name == name; });
    if (font != built_in.end()) {
      add_built_in_faces(*font, sources.faces);
      continue;
    }
    const auto [file, index] = locate_face(files, name, sources.notes);
    const std::string bytes = files.read(file);
    sources.faces.push_back(open_face(file, bytes, index.value_or(0)));
    if (!index) note_collection(file, bytes, sources);
    sources.files.push_back(file);
  }
  return sources;
}

}  // namespace monopage::convert
