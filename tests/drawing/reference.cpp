#include "drawing/reference.hpp"

#include "drawing/reference_shapes.hpp"

namespace monopage::test {
namespace {

host::Picture pixels_of_noise(const NoiseBitmap& bitmap) {
  return picture_of(ram_noise + bitmap.offset, bitmap.size.width, bitmap.size.height);
}

host::Picture source_of(const Drawing& d) {
  const bool in_rows = d.call == Call::row_bitmap || d.call == Call::rotated_row_bitmap;
  return in_rows ? picture_of_rows(ram_noise + d.source.offset, d.source.size, d.order)
                 : pixels_of_noise(d.source);
}

Figure sprite_figure(const Drawing& d) {
  const bool plain = d.call != Call::sprite && d.call != Call::rotated_sprite;
  const Rect part =
      plain || d.whole ? Rect{0, 0, d.source.size.width, d.source.size.height} : d.area;
  const Flip flip = plain ? Flip::none : d.flip;
  const auto upright = [=, source = source_of(d), mask = pixels_of_noise(d.mask)](int x, int y) {
    if (!in_rect({0, 0, part.width, part.height}, x, y)) return Dot::nothing;
    x = part.x + (flip == Flip::horizontal || flip == Flip::both ? part.width - 1 - x : x);
    y = part.y + (flip == Flip::vertical || flip == Flip::both ? part.height - 1 - y : y);
    if (!plain && d.masked && !mask.pixel(x, y)) return Dot::nothing;
    return placed(source, 0, 0)(x, y);
  };
  return rotated(upright, {part.width, part.height}, d.rotation, d.points[0]);
}

Figure moved(const host::Picture& old, Rect clip, int left, int up) {
  return [=](int x, int y) {
    return in_rect(clip, x + left, y + up) && old.pixel(x + left, y + up) ? Dot::on : Dot::off;
  };
}

bool is_fill(Call call) {
  return call == Call::filled_rect || call == Call::filled_rounded_rect ||
         call == Call::filled_circle || call == Call::filled_ellipse || call == Call::sector ||
         call == Call::filled_triangle || call == Call::filled_polygon;
}

}  // namespace

void ink_figure(host::Picture& picture, Rect clip, const Figure& figure, Ink ink) {
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      const Dot dot = in_rect(clip, x, y) ? figure(x, y) : Dot::nothing;
      if (dot == Dot::on) {
        picture.set_pixel(
            x, y, ink == Ink::invert ? !picture.pixel(x, y) : ink == Ink::set || ink == Ink::copy);
      } else if (dot == Dot::off && (ink == Ink::copy || ink == Ink::copy_inverse)) {
        picture.set_pixel(x, y, ink == Ink::copy_inverse);
      }
    }
  }
}

Figure placed(const host::Picture& source, int x, int y) {
  return [&source, x, y](int column, int row) {
    if (column < x || row < y || column - x >= source.width() || row - y >= source.height()) {
      return Dot::nothing;
    }
    return source.pixel(column - x, row - y) ? Dot::on : Dot::off;
  };
}

Figure rotated(const Figure& upright, Size size, Rotation rotation, Point at) {
  return [=](int x, int y) {
    x -= at.x;
    y -= at.y;
    switch (rotation) {
      case Rotation::by_90:
        return upright(y, size.height - 1 - x);
      case Rotation::by_180:
        return upright(size.width - 1 - x, size.height - 1 - y);
      case Rotation::by_270:
        return upright(size.width - 1 - y, x);
      default:
        return upright(x, y);
    }
  };
}

void perform_plainly(host::Picture& picture, Rect clip, const Drawing& d) {
  switch (d.call) {
    case Call::bitmap:
    case Call::sprite:
    case Call::row_bitmap:
    case Call::rotated_bitmap:
    case Call::rotated_sprite:
    case Call::rotated_row_bitmap:
      return ink_figure(picture, clip, sprite_figure(d), d.ink);
    case Call::clear:
      return ink_figure(
          picture, clip, [](int, int) { return Dot::off; }, Ink::copy);
    case Call::scroll:
      return ink_figure(picture, clip, moved(picture, clip, 0, d.distance), Ink::copy);
    case Call::scroll_sideways:
      return ink_figure(picture, clip, moved(picture, clip, d.distance, 0), Ink::copy);
    default:
      break;
  }
  const Shape shape = shape_of(d);
  const bool patterned = d.patterned && is_fill(d.call);
  const auto figure = [&](int x, int y) {
    if (!shape(x, y)) return Dot::nothing;
    return !patterned || (ram_noise[x % 8] >> y % 8 & 1) != 0 ? Dot::on : Dot::off;
  };
  ink_figure(picture, clip, figure, d.ink);
}

host::Picture picture_of(const std::uint8_t* bytes, int width, int height) {
  host::Picture picture(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x)
      picture.set_pixel(x, y, (bytes[y / 8 * width + x] >> y % 8 & 1) != 0);
  }
  return picture;
}

host::Picture picture_of_rows(const std::uint8_t* bytes, Size size, PixelOrder order) {
  host::Picture picture(size.width, size.height);
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      const int bit = order == PixelOrder::lsb_first ? x % 8 : 7 - x % 8;
      picture.set_pixel(x, y, (bytes[y * ((size.width + 7) / 8) + x / 8] >> bit & 1) != 0);
    }
  }
  return picture;
}

host::Picture picture_of(const Canvas& canvas) {
  return picture_of(canvas.data(), canvas.width(), canvas.height());
}

}  // namespace monopage::test
