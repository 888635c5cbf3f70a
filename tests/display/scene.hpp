// A plain per-pixel account of what the glass must show.
#pragma once

#include <monopage/bitmap.hpp>
#include <monopage/canvas.hpp>
#include <monopage/host/picture.hpp>
#include <monopage/settings.hpp>
#include <vector>

#include "support/random.hpp"

namespace monopage::test {

constexpr Orientation all_orientations[] = {
    Orientation::upright,
    Orientation::rotated_90,
    Orientation::rotated_180,
    Orientation::rotated_270,
    Orientation::mirrored_left_right,
    Orientation::mirrored_top_bottom,
    Orientation::rotated_90_mirrored,
    Orientation::rotated_270_mirrored,
};

/// The glass that shows `picture` in that orientation.
host::Picture oriented(const host::Picture& picture, Orientation orientation);

enum class Edge { blank, wrap };

/// Moved up by `rows`.
host::Picture moved_up(const host::Picture& picture, int rows, Edge edge);

/// A picture's bytes in page order.
class PageBytes {
 public:
  explicit PageBytes(const host::Picture& picture);
  RamBitmap bitmap() const { return {bytes_.data(), width_, height_}; }

 private:
  int width_;
  int height_;
  std::vector<std::uint8_t> bytes_;
};

/// Mostly small, and now and then over an edge.
Rect random_area(Random& random, int width, int height);
/// Up or down: mostly a few rows or whole pages, and now and then more than `height`.
int random_distance(Random& random, int height);

/// A canvas and a plain picture, to which the same things are done.
class Scene {
 public:
  Scene(int width, int height);

  Canvas& canvas() { return canvas_; }
  const host::Picture& picture() const { return picture_; }

  void scribble(Random& random, Rect area);
  void scribble_everywhere(Random& random);
  void scroll(int rows);
  /// For when the display has rolled the canvas.
  void note_roll(int rows);
  /// Draws, scrolls or clears.
  void change(Random& random);

 private:
  void scroll_within(Rect area, int rows);

  std::vector<std::uint8_t> storage_;
  Canvas canvas_;
  host::Picture picture_;
};

}  // namespace monopage::test
