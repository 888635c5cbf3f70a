#include "convert/picture/byte_reader.hpp"
#include "convert/picture/readers.hpp"
#include "convert/picture/stb.hpp"

namespace monopage::convert {
namespace {

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";

ClaimedSize png_size(std::string_view bytes) {
  ByteReader reader(bytes, Endian::big);
  reader.seek(png_signature.size());
  // Apple's tools put a chunk of their own first.
  for (std::size_t length = reader.number(4); reader.take(4) != "IHDR"; length = reader.number(4)) {
    reader.take(length + 4);
  }
  return {reader.number(4), reader.number(4)};
}

Frames read_png(std::string_view bytes) {
  return still(stb_load(bytes, "PNG", UnusedAlpha::transparent));
}

}  // namespace

const PictureReader png_reader{
    [](std::string_view bytes) { return bytes.starts_with(png_signature); }, png_size, read_png};

}  // namespace monopage::convert
