#include "convert/layout.hpp"

#include <doctest/doctest.h>

#include "support/pictures.hpp"

namespace monopage::convert {

TEST_CASE("each layout puts a pixel in its own byte and bit") {
  host::Picture picture(19, 13);
  picture.set_pixel(10, 9);
  const auto expect = [&](Packing packing, std::size_t size, std::size_t index, int value) {
    std::string bytes(size, '\0');
    bytes[index] = static_cast<char>(value);
    CHECK(pack(picture, packing) == bytes);
  };
  expect({Layout::page, BitOrder::lsb}, 38, 19 + 10, 0x02);
  expect({Layout::page, BitOrder::msb}, 38, 19 + 10, 0x40);
  expect({Layout::column, BitOrder::lsb}, 38, 10 * 2 + 1, 0x02);
  expect({Layout::row, BitOrder::msb}, 39, 9 * 3 + 1, 0x20);
  expect({Layout::row, BitOrder::lsb}, 39, 9 * 3 + 1, 0x04);
  expect({Layout::strip, BitOrder::msb}, 39, 13 + 9, 0x20);
}

TEST_CASE("padding bits stay 0 when a pixel that is on is 0") {
  CHECK(pack(test::drawn_picture("#.\n..\n.#\n"), {.polarity = Polarity::on_0}) == "\x06\x03");
}

TEST_CASE("unpack undoes pack") {
  test::Random random(1);
  for (int round = 0; round < 320; ++round) {
    const Packing packing{static_cast<Layout>(round % 4), static_cast<BitOrder>(round / 4 % 2),
                          static_cast<Polarity>(round / 8 % 2)};
    const Size size{random.between(1, 35), random.between(1, 35)};
    const host::Picture picture = test::noise_picture(random, size.width, size.height);
    CHECK(unpack(pack(picture, packing), size, packing) == picture);
  }
}

}  // namespace monopage::convert
