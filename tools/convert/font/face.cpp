#include "convert/font/face.hpp"

namespace monopage::convert {

Shape trimmed_shape(host::Picture picture, int left, int top, int advance) {
  const auto blank = [&picture](int first_x, int first_y, int end_x, int end_y) {
    for (int y = first_y; y < end_y; ++y) {
      for (int x = first_x; x < end_x; ++x) {
        if (picture.pixel(x, y)) return false;
      }
    }
    return true;
  };
  int first_x = 0;
  int first_y = 0;
  int end_x = picture.width();
  int end_y = picture.height();
  if (blank(0, 0, end_x, end_y)) return {{}, 0, 0, advance};
  while (blank(first_x, 0, first_x + 1, end_y)) ++first_x;
  while (blank(end_x - 1, 0, end_x, end_y)) --end_x;
  while (blank(0, first_y, end_x, first_y + 1)) ++first_y;
  while (blank(0, end_y - 1, end_x, end_y)) --end_y;

  if (end_x - first_x != picture.width() || end_y - first_y != picture.height()) {
    host::Picture ink(end_x - first_x, end_y - first_y);
    ink.paste(-first_x, -first_y, picture);
    picture = std::move(ink);
  }
  return {std::move(picture), left + first_x, top - first_y, advance};
}

}  // namespace monopage::convert
