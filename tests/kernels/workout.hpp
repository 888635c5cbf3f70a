// Seeded drawing that the host and each simulated processor run alike. The host's results, from
// the portable kernels and a 32-bit int, are checked in tests/library.
#pragma once

#include <monopage/detail/kernels/checksum.hpp>
#include <monopage/fonts/ascii6x8.hpp>

#include "drawing/random_drawing.hpp"
#include "drawing/record.hpp"
#include "kernels/workout_digits.hpp"
#include "kernels/workout_hanzi.hpp"

namespace monopage {
namespace test {

/// In parts, to fit an ATmega328P.
enum class Workout : uint8_t { shapes, bitmaps, text };

constexpr int workout_length(Workout workout) {
  return workout == Workout::shapes ? 1200 : 500;
}

/// Covers the picture and the record of changes.
inline uint16_t checksum(const uint8_t* bytes, size_t count, uint16_t sum) {
  for (const uint8_t* end = bytes + count; bytes != end; ++bytes) {
    sum = static_cast<uint16_t>(sum * 33U + *bytes);
  }
  return sum;
}

inline Point write_something(Canvas& canvas, RandomDrawings& random) {
  static constexpr FontChain chain(workout_digits, workout_hanzi);
  static constexpr ScaledFont large(chain, 3);
  const Font* const fonts[] = {&fonts::ascii6x8, &workout_hanzi, &workout_digits, &chain, &large};
  const Text texts[] = {"温度 23.5，\xE6\xB8 😀\n(湿度)",
                        MONOPAGE_FLASH_TEXT("度-1.0 温温\r\n12"),
                        {"5温度", 6},
                        "\xE0\x80\x80é\xF0\x8F\xC1温\xF5\t\xF0\x9F\x98"};
  const Font& font = *fonts[random.between(0, 4)];
  const Text text = texts[random.between(0, 3)];
  const Drawing d = random.next(Call::rect);
  switch (random.between(0, 6)) {
    case 0:
      return draw_text_box(canvas, d.area, text, font, static_cast<Align>(random.between(0, 2)),
                           d.ink)
          .next;
    case 1:
      return draw_text(canvas, d.points[0],
                       Number(int32_t{d.area.x} * d.area.y, d.point_count).padded(5), font, d.ink)
          .next;
    case 2: {
      Console console(canvas, font);
      console.write(text);
      console.write(text);
      return console.cursor();
    }
    case 3:
    case 4:
      return draw_text_rotated(canvas, d.points[0], text, font, random.rotation(), d.ink).next;
    default:
      return draw_text(canvas, {d.area.x, d.area.y}, text, font, d.ink).next;
  }
}

/// Step `index` of a workout, as a checksum of all that it did.
template <Workout workout>
uint16_t work_out(int index) {
  static uint8_t storage[3 + Canvas::storage_bytes(256, 16)] MONOPAGE_WORD_ALIGNED;
  const Size sizes[] = {{60, 64}, {61, 43}, {256, 16}, {12, 256}, {124, 32}};
  const Size size = sizes[index % 5];
  RandomDrawings random(static_cast<uint32_t>(index) + 1, size);
  uint8_t* const bytes = storage + (random.one_in(4) ? random.between(1, 3) : 0);
  Canvas canvas(bytes, size.width, size.height);
  const int page_bytes = size.width * detail::page_count(size.height);
  for (int at = 0, from = 0; at != page_bytes; ++at, from = from == 250 ? 0 : from + 1) {
    bytes[at] = ram_noise[from];
  }
  forget_changes(canvas);
  if (random.one_in(3)) canvas.set_clip(random.near_rect());

  Point end;
  constexpr int shape_count = static_cast<int>(Call::bitmap);
  if (workout == Workout::shapes) {
    draw_shape(canvas, random.next(static_cast<Call>(index % shape_count)));
  } else if (workout == Workout::bitmaps) {
    move_pixels(canvas,
                random.next(static_cast<Call>(random.between(shape_count, call_count - 1))));
  } else {
    end = write_something(canvas, random);
  }
  uint8_t block_sum[detail::sum_length];
  detail::compute_checksum(block_sum, bytes, static_cast<uint8_t>(index % 255 + 1));
  const auto place =
      static_cast<uint16_t>(static_cast<uint16_t>(end.x) + 7U * static_cast<uint16_t>(end.y));
  return checksum(bytes, Canvas::storage_bytes(size.width, size.height),
                  checksum(block_sum, sizeof block_sum, place));
}

}  // namespace test
}  // namespace monopage
