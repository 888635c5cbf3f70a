#include <monopage/host/picture.hpp>

#include <algorithm>
#include <ostream>

namespace monopage::host {

Picture::Picture(int width, int height)
    : width_(width), height_(height), pixels_(index(0, height)) {}

void Picture::paste(int x, int y, const Picture& source) {
  for (int row = 0; row < source.height(); ++row) {
    for (int column = 0; column < source.width(); ++column) {
      set_pixel(x + column, y + row, source.pixel(column, row));
    }
  }
}

Picture side_by_side(const std::vector<Picture>& pictures) {
  int width = 0;
  int height = 0;
  for (const Picture& picture : pictures) {
    width += picture.width();
    height = std::max(height, picture.height());
  }
  Picture result(width, height);
  int x = 0;
  for (const Picture& picture : pictures) {
    result.paste(x, 0, picture);
    x += picture.width();
  }
  return result;
}

std::string to_text(const Picture& picture) {
  std::string text;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) text += picture.pixel(x, y) ? '#' : '.';
    text += '\n';
  }
  return text;
}

std::string to_pbm(const Picture& picture) {
  std::string bytes =
      "P4\n" + std::to_string(picture.width()) + " " + std::to_string(picture.height()) + "\n";
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); x += 8) {
      int byte = 0;
      for (int bit = 0; bit < 8; ++bit) byte |= picture.pixel(x + bit, y) ? 0x80 >> bit : 0;
      bytes += static_cast<char>(byte);
    }
  }
  return bytes;
}

std::ostream& operator<<(std::ostream& stream, const Picture& picture) {
  return stream << '\n' << to_text(picture);
}

}  // namespace monopage::host
