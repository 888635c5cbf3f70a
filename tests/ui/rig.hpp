// A menu whose screen is any function object.
#pragma once

#include <monopage/fonts/gb16.hpp>
#include <monopage/menu.hpp>

#include "text/test_font.hpp"

namespace monopage::test {

struct MenuRig {
  explicit MenuRig(std::function<void(Items&)> its_screen, const Font& font = fonts::gb16)
      : screen(std::move(its_screen)),
        menu([](Items& items) { static_cast<MenuRig*>(items.context())->screen(items); }, font,
             this) {}

  /// Presses up, down, select, back, clockwise and anticlockwise for the letters u, d, s, b, > and
  /// <.
  KeyResult press(std::string_view letters) {
    KeyResult result = {};
    for (const char letter : letters)
      result = menu.press(static_cast<Key>(std::string_view("ud><sb").find(letter) + 1));
    return result;
  }

  host::Picture shown(Size size = {128, 64}) {
    std::vector<std::uint8_t> storage(Canvas::storage_bytes(size.width, size.height));
    Canvas canvas(storage.data(), size.width, size.height);
    fill_rect(canvas, {0, 0, size.width, size.height});
    REQUIRE(menu.draw(canvas) == Status::ok);
    return picture_of(canvas);
  }

  std::function<void(Items&)> screen;
  Menu menu;
};

/// The picture of a menu, drawn one page at a time.
inline host::Picture shown_in_strips(Menu& menu, Size size) {
  std::vector<std::uint8_t> bytes(
      static_cast<std::size_t>(size.width * detail::page_count(size.height)));
  detail::Window strip(size.width, size.height);
  for (int top = 0; top < size.height; top += 8) {
    strip.move_to(bytes.data() + top / 8 * size.width,
                  {0, static_cast<std::uint8_t>(top), static_cast<std::uint8_t>(size.width - 1),
                   static_cast<std::uint8_t>(std::min(top + 7, size.height - 1))});
    menu.draw(strip);
  }
  return picture_of(bytes.data(), size.width, size.height);
}

}  // namespace monopage::test
