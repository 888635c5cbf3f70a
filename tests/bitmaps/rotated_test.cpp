#include <memory>

#include "drawing/trial.hpp"

namespace monopage::test {

TEST_CASE("a bitmap is rotated clockwise, and its new top left is at the given place") {
  const std::uint8_t bytes[] = {0x03, 0x01, 0x01};
  const RamBitmap hook(bytes, 3, 2);
  Framebuffer<13, 3> canvas;
  blit(canvas, {0, 0}, hook, Rotation::none);
  blit(canvas, {4, 0}, hook, Rotation::by_90);
  blit(canvas, {7, 0}, hook, Rotation::by_180);
  blit(canvas, {11, 0}, hook, Rotation::by_270);
  CHECK(picture(canvas) ==
        "###.##...#.#.\n"
        "#....#.###.#.\n"
        ".....#.....##\n");
}

TEST_CASE("empty braces after a bitmap are an ink, not a rotation") {
  const std::uint8_t bytes[] = {0x01};
  Framebuffer<4, 1> canvas;
  blit(canvas, {0, 0}, Bitmap(in_flash(bytes), 1, 1), {});
  blit(canvas, {1, 0}, RamBitmap(bytes, 1, 1), {});
  blit(canvas, {2, 0}, Sprite(RamBitmap(bytes, 1, 1)), {});
  blit(canvas, {3, 0}, RamRowBitmap(bytes, 1, 1, PixelOrder::lsb_first), {});
  CHECK(picture(canvas) == "####\n");
}

TEST_CASE("each row of a row-order bitmap starts at a new byte") {
  const std::uint8_t bytes[] = {0x03, 0xFE, 0xC0, 0x81};
  Framebuffer<10, 4> canvas;
  blit(canvas, {0, 0}, RamRowBitmap(bytes, 10, 2, PixelOrder::lsb_first));
  blit(canvas, {0, 2}, RamRowBitmap(bytes, 10, 2, PixelOrder::msb_first));
  CHECK(picture(canvas) ==
        "##.......#\n"
        "......###.\n"
        "......####\n"
        "##......#.\n");
}

TEST_CASE("large and very long bitmaps are rotated and clipped exactly, in both orders") {
  check_attempts(400, [](RandomDrawings& random) {
    Size size = {random.between(1, 300), random.between(1, 300)};
    if (random.one_in(8)) size = random.one_in(2) ? Size(32767, 3) : Size(3, 32767);
    const bool in_rows = random.one_in(3);
    const bool as_sprite = random.one_in(2);
    const auto order = static_cast<PixelOrder>(random.between(0, 1));
    // The bytes have exactly their size, so that the sanitizer finds a read beyond them.
    const auto bytes = std::make_shared<std::vector<std::uint8_t>>(
        in_rows ? (size.width + 7) / 8 * size.height : (size.height + 7) / 8 * size.width);
    const bool is_sparse = random.one_in(3);
    for (std::uint8_t& byte : *bytes) {
      if (!is_sparse || random.one_in(9)) byte = static_cast<std::uint8_t>(random.between(0, 255));
    }
    const Rotation rotation = random.rotation();
    const bool lies = rotation == Rotation::by_90 || rotation == Rotation::by_270;
    const Size covered = lies ? Size(size.height, size.width) : size;
    Point at = random.near_point();
    if (random.one_in(2)) at.x = static_cast<std::int16_t>(std::max(at.x - covered.width, -32768));
    if (random.one_in(2)) at.y = static_cast<std::int16_t>(std::max(at.y - covered.height, -32768));
    const Ink ink = random.ink();
    return Attempt{
        [=](Canvas& canvas) {
          const auto [width, height] = size;
          if (in_rows) {
            blit(canvas, at, RamRowBitmap(bytes->data(), width, height, order), rotation, ink);
          } else if (as_sprite) {
            blit(canvas, at, Sprite(RamBitmap(bytes->data(), width, height)), rotation, ink);
          } else {
            blit(canvas, at, RamBitmap(bytes->data(), width, height), rotation, ink);
          }
        },
        [=](host::Picture& picture, Rect clip) {
          const host::Picture source = in_rows ? picture_of_rows(bytes->data(), size, order)
                                               : picture_of(bytes->data(), size.width, size.height);
          ink_figure(picture, clip, rotated(placed(source, 0, 0), size, rotation, at), ink);
        }};
  });
}

TEST_CASE("a rotated bitmap or sprite records only its own area") {
  const RamBitmap bitmap(ram_noise, 7, 2);
  Framebuffer<32, 16> area;
  fill_rect(area, {11, 3, 2, 7});
  Framebuffer<32, 16> canvas;
  forget_changes(canvas);
  blit(canvas, {11, 3}, bitmap, Rotation::by_90, Ink::copy);
  CHECK(recorded_changes(canvas) == picture_of(area));
  forget_changes(canvas);
  blit(canvas, {11, 3}, Sprite(bitmap), Rotation::by_90, Ink::copy);
  CHECK(recorded_changes(canvas) == picture_of(area));
}

TEST_CASE("a window that holds some columns gets the same pixels as a whole canvas") {
  RandomDrawings random(1, {48, 40});
  for (int round = 0; round != 200; ++round) {
    CAPTURE(round);
    const Drawing drawing =
        random.next(round % 2 == 0 ? Call::rotated_bitmap : Call::rotated_sprite);
    const int left = random.between(0, 30);
    const int width = random.between(1, 18);
    std::vector<std::uint8_t> storage(static_cast<std::size_t>(2 * width));
    detail::Window window(48, 40);
    window.move_to(storage.data(), {static_cast<std::uint8_t>(left), 16,
                                    static_cast<std::uint8_t>(left + width - 1), 31});
    perform(window, drawing);
    host::Picture whole(48, 40);
    perform_plainly(whole, {left, 16, width, 16}, drawing);
    host::Picture drawn(48, 40);
    drawn.paste(left, 16, picture_of(storage.data(), width, 16));
    REQUIRE(drawn == whole);
  }
}

}  // namespace monopage::test
