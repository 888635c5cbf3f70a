#include <array>

#include "convert/picture/byte_reader.hpp"
#include "convert/picture/geometry.hpp"
#include "convert/picture/readers.hpp"
#include "convert/picture/stb.hpp"

namespace monopage::convert {
namespace {

constexpr std::string_view exif_signature{"Exif\0\0", 6};

struct JpegHeader {
  ClaimedSize size{};
  std::string_view exif{};  ///< From its TIFF header on
};

bool starts_frame(std::uint8_t marker) {
  return marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
}

JpegHeader read_jpeg_header(std::string_view bytes) {
  constexpr std::uint8_t exif_marker = 0xE1;
  ByteReader reader(bytes, Endian::big);
  reader.seek(2);
  JpegHeader header;
  for (;;) {
    if (reader.byte() != 0xFF) continue;
    std::uint8_t marker = reader.byte();
    while (marker == 0xFF) marker = reader.byte();
    const std::string_view segment = reader.take(std::size_t{reader.number(2)} - 2);
    if (marker == exif_marker && segment.starts_with(exif_signature) && header.exif.empty()) {
      header.exif = segment.substr(exif_signature.size());
    } else if (starts_frame(marker)) {
      ByteReader frame(segment, Endian::big);
      header.size.height = frame.seek(1).number(2);
      header.size.width = frame.number(2);
      return header;
    }
  }
}

/// Viewers show a picture whose EXIF data is damaged as it is stored, and so do we.
Turn exif_turn(std::string_view exif) {
  constexpr std::uint32_t orientation_tag = 0x0112;
  constexpr std::size_t entry_bytes = 12;
  constexpr std::array<Turn, 8> turns = {{{0, Flip::none},
                                          {0, Flip::horizontal},
                                          {180, Flip::none},
                                          {0, Flip::vertical},
                                          {90, Flip::horizontal},
                                          {90, Flip::none},
                                          {90, Flip::vertical},
                                          {270, Flip::none}}};
  if (exif.size() < 8) return {};
  ByteReader reader(exif, exif.starts_with("II") ? Endian::little : Endian::big);
  const std::size_t directory = reader.seek(4).number(4);
  if (directory > exif.size() - 2) return {};
  for (auto count = reader.seek(directory).number(2); count > 0 && reader.left() >= entry_bytes;
       --count) {
    const std::uint32_t tag = reader.number(2);
    reader.take(6);
    const std::uint32_t value = reader.number(2);
    reader.take(2);
    if (tag == orientation_tag && value >= 1 && value <= turns.size()) return turns[value - 1];
  }
  return {};
}

Frames read_jpeg(std::string_view bytes) {
  const Turn turn = exif_turn(read_jpeg_header(bytes).exif);
  return still(turned(stb_load_grey(bytes, "JPEG"), turn));
}

}  // namespace

const PictureReader jpeg_reader{
    [](std::string_view bytes) { return bytes.starts_with("\xFF\xD8\xFF"); },
    [](std::string_view bytes) { return read_jpeg_header(bytes).size; }, read_jpeg};

}  // namespace monopage::convert
