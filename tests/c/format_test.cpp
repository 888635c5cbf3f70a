#include <doctest/doctest.h>
#include <monopage/fonts/gb16.h>

#include <monopage/fonts/gb16.hpp>

#include "twins.hpp"

namespace monopage::test {
namespace {

/// Calls `use` with the values as a `va_list`.
template <typename Use>
auto with_values(Use* use, ...) {
  va_list values;
  va_start(values, use);
  const auto result = (*use)(values);
  va_end(values);
  return result;
}

}  // namespace

TEST_CASE("the C formats store, draw and write the same text") {
  const monopage_span span = monopage_flash_span("电压 %5.2fV and no more", 13);
  char text[3][16];
  const auto store = [&](va_list values) { return monopage_vformat(text[2], 6, span, values); };
  CHECK(monopage_format(text[0], 16, "电压 %5.2fV", 3.296) == 13);
  CHECK(monopage_format_span(text[1], 16, span, 3.296) == 13);
  CHECK(with_values(&store, 3.296) == 13);
  CHECK(std::string(text[0]) + text[1] + text[2] == "电压  3.30V电压  3.30V电");

  const monopage_font* const font = &monopage_fonts_gb16;
  Canvases twins;
  const auto draw = [&](va_list values) {
    return monopage_draw_vformat(twins.c, 3, 20, font, MONOPAGE_INK_INVERT, span, values);
  };
  monopage_ink ink = MONOPAGE_INK_COPY;
  CHECK(monopage_draw_format(twins.c, 1, 2, font, ink++, "电压 %5.2fV", 3.296).next.x == 89);
  CHECK(monopage_draw_format_span(twins.c, 2, 11, font, ink, span, 3.296).status == MONOPAGE_OK);
  CHECK(with_values(&draw, 3.296).next.y == 20);
  draw_text(twins.cpp, {1, 2}, text[0], fonts::gb16, Ink::copy);
  draw_text(twins.cpp, {2, 11}, text[0], fonts::gb16, Ink::copy_inverse);
  draw_text(twins.cpp, {3, 20}, text[0], fonts::gb16, Ink::invert);
  CHECK(twins.equal());

  monopage_console c_console;
  monopage_console_init(&c_console, twins.c, font);
  const auto write = [&](va_list values) {
    return monopage_console_vformat(&c_console, span, values);
  };
  CHECK(monopage_console_format(&c_console, "电压 %5.2fV", 3.296) == MONOPAGE_OK);
  CHECK(monopage_console_format_span(&c_console, span, 3.296) == MONOPAGE_OK);
  CHECK(with_values(&write, 3.296) == MONOPAGE_OK);
  monopage_console_write(&c_console, "\rA");
  monopage_console_clear_to_end_of_line(&c_console);
  Console console(twins.cpp, fonts::gb16);
  console.write("电压  3.30V电压  3.30V电压  3.30V\rA");
  console.clear_to_end_of_line();
  CHECK(twins.equal());
}

TEST_CASE("the C formats refuse what is missing") {
  CHECK(monopage_format(nullptr, 9, "%d", 123) == 3);
  CHECK(monopage_draw_format(nullptr, 0, 0, &monopage_fonts_gb16, MONOPAGE_INK_SET, "a").status ==
        MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_draw_format(Canvases().c, 0, 0, nullptr, MONOPAGE_INK_SET, "a").status ==
        MONOPAGE_BAD_FONT);
  monopage_console console = {};
  CHECK(monopage_console_format(&console, "a") == MONOPAGE_BAD_ARGUMENT);
  monopage_console_clear_to_end_of_line(nullptr);
}

}  // namespace monopage::test
