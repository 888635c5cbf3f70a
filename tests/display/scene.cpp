#include "scene.hpp"

#include <monopage/blit.hpp>
#include <monopage/scroll.hpp>
#include <monopage/shapes.hpp>

#include "support/pictures.hpp"

namespace monopage::test {
namespace {

host::Picture turned_clockwise(const host::Picture& picture) {
  host::Picture turned(picture.height(), picture.width());
  for (int y = 0, height = picture.height(); y < height; ++y) {
    for (int x = 0, width = picture.width(); x < width; ++x) {
      if (picture.pixel(x, y)) turned.set_pixel(height - 1 - y, x);
    }
  }
  return turned;
}

enum class Flip { left_right, top_bottom, both };

host::Picture flipped(const host::Picture& picture, Flip flip) {
  host::Picture result(picture.width(), picture.height());
  for (int y = 0, height = picture.height(); y < height; ++y) {
    for (int x = 0, width = picture.width(); x < width; ++x) {
      if (!picture.pixel(x, y)) continue;
      result.set_pixel(flip == Flip::top_bottom ? x : width - 1 - x,
                       flip == Flip::left_right ? y : height - 1 - y);
    }
  }
  return result;
}

}  // namespace

host::Picture oriented(const host::Picture& picture, Orientation orientation) {
  switch (orientation) {
    case Orientation::upright:
      break;
    case Orientation::mirrored_left_right:
      return flipped(picture, Flip::left_right);
    case Orientation::mirrored_top_bottom:
      return flipped(picture, Flip::top_bottom);
    case Orientation::rotated_180:
      return flipped(picture, Flip::both);
    case Orientation::rotated_90:
      return turned_clockwise(picture);
    case Orientation::rotated_270:
      return flipped(turned_clockwise(picture), Flip::both);
    case Orientation::rotated_90_mirrored:
      return flipped(oriented(picture, Orientation::rotated_90), Flip::left_right);
    case Orientation::rotated_270_mirrored:
      return flipped(oriented(picture, Orientation::rotated_270), Flip::left_right);
  }
  return picture;
}

host::Picture moved_up(const host::Picture& picture, int rows, Edge edge) {
  const int height = picture.height();
  host::Picture moved(picture.width(), height);
  for (int y = 0; y < height; ++y) {
    const int from = edge == Edge::wrap ? ((y + rows) % height + height) % height : y + rows;
    for (int x = 0, width = picture.width(); x < width; ++x) {
      if (picture.pixel(x, from)) moved.set_pixel(x, y);
    }
  }
  return moved;
}

PageBytes::PageBytes(const host::Picture& picture)
    : width_(picture.width()),
      height_(picture.height()),
      bytes_(static_cast<std::size_t>(width_ * ((height_ + 7) / 8))) {
  for (int y = 0; y < height_; ++y) {
    std::uint8_t* const page = bytes_.data() + y / 8 * width_;
    for (int x = 0; x < width_; ++x) {
      if (picture.pixel(x, y)) page[x] |= static_cast<std::uint8_t>(1 << y % 8);
    }
  }
}

Rect random_area(Random& random, int width, int height) {
  const bool large = random.one_in(6);
  const int x = random.between(-6, width - 1);
  const int y = random.between(-6, height - 1);
  const int columns = random.between(1, large ? width : 20);
  return {x, y, columns, random.between(1, large ? height : 12)};
}

int random_distance(Random& random, int height) {
  if (random.one_in(3)) return 8 * random.between(-2, 2);
  return random.one_in(5) ? random.between(-height - 3, height + 3) : random.between(-7, 7);
}

Scene::Scene(int width, int height)
    : storage_(Canvas::storage_bytes(width, height)),
      canvas_(storage_.data(), width, height),
      picture_(width, height) {}

void Scene::scribble(Random& random, Rect area) {
  const host::Picture noise = noise_picture(random, area.width, area.height);
  blit(canvas_, {area.x, area.y}, PageBytes(noise).bitmap(), Ink::copy);
  picture_.paste(area.x, area.y, noise);
}

void Scene::scribble_everywhere(Random& random) {
  scribble(random, {0, 0, picture_.width(), picture_.height()});
}

void Scene::scroll(int rows) {
  monopage::scroll(canvas_, rows);
  picture_ = moved_up(picture_, rows, Edge::blank);
}

void Scene::note_roll(int rows) {
  picture_ = moved_up(picture_, rows, Edge::wrap);
}

void Scene::scroll_within(Rect area, int rows) {
  canvas_.set_clip(area);
  area = canvas_.clip();
  monopage::scroll(canvas_, rows);
  canvas_.reset_clip();
  host::Picture part(area.width, area.height);
  for (int y = 0; y < area.height; ++y) {
    for (int x = 0; x < area.width; ++x)
      part.set_pixel(x, y, picture_.pixel(area.x + x, area.y + y));
  }
  picture_.paste(area.x, area.y, moved_up(part, rows, Edge::blank));
}

void Scene::change(Random& random) {
  const Rect area = random_area(random, picture_.width(), picture_.height());
  const int choice = random.between(0, 29);
  if (choice < 10) {
    scroll(random_distance(random, picture_.height()));
  } else if (choice < 12) {
    scroll_within(area, random.between(-4, 4));
  } else if (choice < 13) {
    clear(canvas_);
    picture_ = host::Picture(picture_.width(), picture_.height());
    scribble(random, {0, area.y, picture_.width(), 20});
  } else if (choice < 17) {
    draw_pixel(canvas_, {area.x, area.y}, Ink::invert);
    picture_.set_pixel(area.x, area.y, !picture_.pixel(area.x, area.y));
  } else {
    scribble(random, area);
  }
}

}  // namespace monopage::test
