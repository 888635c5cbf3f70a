#include "convert/picture/load.hpp"

#include <fstream>
#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>
#include <optional>

#include "convert/encoding/encoding.hpp"
#include "convert/picture/readers.hpp"
#include "convert/place.hpp"

namespace monopage::convert {
namespace {

const PictureReader* reader_for(std::string_view bytes) {
  // The last two have no signature.
  for (const PictureReader* reader : {&png_reader, &jpeg_reader, &bmp_reader, &gif_reader,
                                      &pnm_reader, &tga_reader, &xbm_reader}) {
    if (reader->recognises(bytes)) return reader;
  }
  return nullptr;
}

[[noreturn]] void refuse_unknown(std::string_view bytes) {
  using namespace std::string_view_literals;
  constexpr std::pair<std::string_view, std::string_view> others[] = {
      {"WEBP", "WebP"},     {"II*\0"sv, "TIFF"}, {"MM\0*"sv, "TIFF"}, {"ftypheic", "HEIC"},
      {"ftypavif", "AVIF"}, {"<svg", "SVG"},     {"%PDF", "PDF"},     {"8BPS", "Photoshop"},
  };
  if (bytes.empty()) throw host::Error("the file is empty");
  for (const auto& [signature, name] : others) {
    if (bytes.substr(0, 512).find(signature) != std::string_view::npos) {
      throw host::Error("monopage does not read " + std::string(name) + " files; save it as PNG");
    }
  }
  throw host::Error(
      "this is not a PNG, JPEG, BMP, GIF, TGA, PBM, PGM, PPM or XBM picture; if it is a table, use "
      "`monopage decode`");
}

/// Absent when the first part of the file does not tell; reading all of it will.
std::optional<ClaimedSize> peek_size(const std::string& file) {
  std::error_code absent;
  if (file == "-" || !std::filesystem::is_regular_file(host::to_path(file), absent)) return {};
  std::string head(std::size_t{1} << 18, '\0');
  std::ifstream stream(host::to_path(file), std::ios::binary);
  if (!stream.read(head.data(), static_cast<std::streamsize>(head.size()))) return {};
  try {
    const PictureReader* reader = reader_for(head);
    return reader != nullptr ? std::optional(reader->size(head)) : std::nullopt;
  } catch (const host::Error&) {
    return {};
  }
}

}  // namespace

Frames parse_picture(std::string_view bytes, const std::string& file) {
  return naming_file(file, [&] {
    // The formats that are text may have been through an editor or a Windows shell.
    std::string text;
    if (const auto encoding = marked_encoding(bytes); encoding && reader_for(bytes) == nullptr) {
      text = to_utf8(to_characters(bytes, *encoding));
      if (reader_for(text) != nullptr) bytes = text;
    }
    const PictureReader* reader = reader_for(bytes);
    if (reader == nullptr) refuse_unknown(bytes);
    const ClaimedSize size = reader->size(bytes);
    check_pixel_count(size.width, size.height);
    return reader->read(bytes);
  });
}

Frames load_picture(const std::string& file) {
  if (const auto size = peek_size(file)) {
    naming_file(file, [&] { check_pixel_count(size->width, size->height); });
  }
  return parse_picture(host::read_file(file), shown_name(file));
}

}  // namespace monopage::convert
