#include "convert/picture/dither.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace monopage::convert {
namespace {

/// The sixteenths of a pixel's error that go to a neighbour.
struct ErrorShare {
  int right;
  int down;
  int sixteenths;
};

using Tones = std::array<int, 256>;

/// Keeps black and white, and moves `threshold` to the middle.
Tones tones_for(int threshold) {
  const int pivot = std::clamp(threshold, 1, white - 1);
  Tones tones{};
  for (int level = 0; level <= white; ++level) {
    tones[static_cast<std::size_t>(level)] =
        level < pivot ? level * mid_level / pivot
                      : mid_level + (level - pivot) * (white - mid_level) / (white - pivot);
  }
  return tones;
}

template <typename IsOn>
host::Picture decide_each(const GreyPicture& picture, IsOn is_on) {
  host::Picture result(picture.size.width, picture.size.height);
  for (int y = 0; y < result.height(); ++y) {
    for (int x = 0; x < result.width(); ++x) {
      result.set_pixel(x, y, is_on(x, y, picture.index(x, y)));
    }
  }
  return result;
}

host::Picture diffuse(const GreyPicture& picture, const Tones& tones,
                      const std::vector<ErrorShare>& shares) {
  constexpr int reach = 2;
  const int stride = picture.size.width + 2 * reach;
  std::vector<int> errors(pixel_count({stride, reach + 1}));
  const auto error_at = [&](int x, int y) -> int& {
    return errors[pixel_count({stride, y % (reach + 1)}) + static_cast<std::size_t>(x + reach)];
  };
  return decide_each(picture, [&](int x, int y, std::size_t index) {
    const int tone = tones[picture.grey[index]];
    const int value = tone + std::exchange(error_at(x, y), 0) / 16;
    // Stray dots would spoil a plain background, and appear where the picture is transparent.
    if (tone == 0 || tone == white) return tone == 0;
    const bool on = value < mid_level;
    for (const ErrorShare& share : shares) {
      const int column = x + share.right;
      if (column < 0 || column >= picture.size.width) continue;
      error_at(column, y + share.down) += (on ? value : value - white) * share.sixteenths;
    }
    return on;
  });
}

/// The place of a pixel in the 8x8 Bayer matrix, from 0 to 63.
int bayer_rank(int x, int y) {
  int rank = 0;
  for (int bit = 0; bit < 3; ++bit) rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return rank;
}

}  // namespace

const Choices<Dither>& dithers() {
  static const Choices<Dither> rows = {
      {Dither::none, {"none"}},
      {Dither::floyd_steinberg, {"floyd-steinberg", "floyd", "fs"}},
      {Dither::atkinson, {"atkinson"}},
      {Dither::ordered, {"ordered", "bayer"}},
  };
  return rows;
}

int automatic_threshold(const std::vector<GreyPicture>& pictures) {
  std::array<std::uint64_t, 256> counts{};
  for (const GreyPicture& picture : pictures) {
    for (const std::uint8_t level : picture.grey) ++counts[level];
  }
  std::uint64_t light_count = 0;
  std::uint64_t light_sum = 0;
  for (std::size_t level = 0; level < counts.size(); ++level) {
    light_count += counts[level];
    light_sum += counts[level] * level;
  }
  std::uint64_t dark_count = 0;
  std::uint64_t dark_sum = 0;
  double best = 0;
  std::size_t first_best = mid_level;
  std::size_t last_best = mid_level;
  for (std::size_t threshold = 1; threshold < counts.size(); ++threshold) {
    const std::uint64_t count = counts[threshold - 1];
    dark_count += count;
    light_count -= count;
    dark_sum += count * (threshold - 1);
    light_sum -= count * (threshold - 1);
    if (dark_count == 0 || light_count == 0) continue;
    const auto dark = static_cast<double>(dark_count);
    const auto light = static_cast<double>(light_count);
    const double gap =
        static_cast<double>(light_sum) / light - static_cast<double>(dark_sum) / dark;
    if (const double spread = dark * light * gap * gap; count != 0 && spread > best) {
      best = spread;
      first_best = last_best = threshold;
    } else if (count == 0 && last_best == threshold - 1) {
      last_best = threshold;
    }
  }
  return static_cast<int>((first_best + last_best) / 2);
}

host::Picture to_one_bit(const GreyPicture& picture, int threshold, Dither dither) {
  const Tones tones = tones_for(threshold);
  switch (dither) {
    case Dither::floyd_steinberg:
      return diffuse(picture, tones, {{1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}});
    case Dither::atkinson:
      return diffuse(picture, tones,
                     {{1, 0, 2}, {2, 0, 2}, {-1, 1, 2}, {0, 1, 2}, {1, 1, 2}, {0, 2, 2}});
    case Dither::ordered:
      return decide_each(picture, [&](int x, int y, std::size_t index) {
        return tones[picture.grey[index]] < 4 * bayer_rank(x, y) + 2;
      });
    case Dither::none:
      break;
  }
  return decide_each(picture,
                     [&](int, int, std::size_t index) { return picture.grey[index] < threshold; });
}

host::Picture to_mask(const GreyPicture& picture) {
  return decide_each(
      picture, [&](int, int, std::size_t index) { return picture.alpha_at(index) >= mid_level; });
}

}  // namespace monopage::convert
