#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <vector>

namespace monopage::host {

/// A one-bit picture. A pixel that is on is dark on an LCD and lit on an OLED.
class Picture {
 public:
  Picture() = default;
  /// All pixels off. Neither size may be negative.
  Picture(int width, int height);

  int width() const { return width_; }
  int height() const { return height_; }

  /// False outside the picture.
  bool pixel(int x, int y) const { return contains(x, y) && pixels_[index(x, y)] != 0; }
  /// Does nothing outside the picture.
  void set_pixel(int x, int y, bool on = true) {
    if (contains(x, y)) pixels_[index(x, y)] = on ? 1 : 0;
  }

  /// Copies all of `source`, with its top left at (x, y).
  void paste(int x, int y, const Picture& source);

  bool operator==(const Picture& other) const {
    return width_ == other.width_ && height_ == other.height_ && pixels_ == other.pixels_;
  }
  bool operator!=(const Picture& other) const { return !(*this == other); }

 private:
  bool contains(int x, int y) const { return x >= 0 && x < width_ && y >= 0 && y < height_; }
  std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(width_) +
           static_cast<std::size_t>(x);
  }

  int width_ = 0;
  int height_ = 0;
  std::vector<std::uint8_t> pixels_;
};

/// The pictures from left to right with no gaps, their tops level.
Picture side_by_side(const std::vector<Picture>& pictures);

/// One line of `#` and `.` for each row.
std::string to_text(const Picture& picture);

/// The bytes of a binary PBM file.
std::string to_pbm(const Picture& picture);

/// Writes `to_text` on a fresh line, so that test frameworks show pictures that differ.
std::ostream& operator<<(std::ostream& stream, const Picture& picture);

}  // namespace monopage::host
