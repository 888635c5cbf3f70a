#include "text/test_font.hpp"

namespace monopage::test {
namespace {

constexpr std::u32string_view console_characters = U"abc 温度";

/// A terminal on endless paper, of which the last `area.height` rows that were written on show.
host::Picture plain_console(const PlainFont& font, Size area, std::u32string_view text) {
  host::Picture paper(area.width, static_cast<int>(text.size() + 1) * font.height);
  int x = 0, y = 0, top = 0;
  for (const char32_t character : text) {
    const host::Picture glyph = font.set(std::u32string(1, character));
    const bool prints = character >= ' ';
    if (character == '\n' || (prints && x != 0 && x + glyph.width() > area.width))
      y += font.height, x = 0;
    if (character == '\r') x = 0;
    if (character == '\t') x = std::min<int>(x / 32 * 32 + 32, area.width);
    if (!prints) continue;
    paper.paste(x, y, glyph);
    x += glyph.width();
    top = std::max(top, std::min(y, y + font.height - area.height));
  }
  host::Picture shown(area.width, area.height);
  shown.paste(0, -top, paper);
  return shown;
}

struct Film {
  const Canvas& canvas;
  std::vector<host::Picture> frames{};
  std::size_t fails_at = 0;

  static Status shoot(void* context) {
    Film& film = *static_cast<Film*>(context);
    film.frames.push_back(picture_of(film.canvas));
    return film.frames.size() == film.fails_at ? Status::bus_error : Status::ok;
  }
};

}  // namespace

TEST_CASE("a console shows the same however its bytes are split and it scrolls") {
  for (std::uint32_t seed = 1; seed <= 200; ++seed) {
    CAPTURE(seed);
    RandomDrawings random(seed, {});
    const Encoding encoding = random.one_in(2) ? Encoding::gbk : Encoding::utf8;
    PlainFont plain =
        noise_font(random, console_characters, random.between(1, 17), random.between(0, 5));
    const TestFont font(plain, encoding);
    std::u32string text;
    for (int count = random.between(1, 40); count > 0; --count)
      text += U"aabbc 温温度度湿\n\n\r\t"[random.between(0, 14)];

    Framebuffer<40, 32> canvas;
    if (random.one_in(2)) canvas.set_clip({3, random.between(0, 20), random.between(1, 40), 32});
    Console console(canvas, *font);
    if (random.one_in(2)) console.scroll_row_by_row([](void*) { return Status::ok; });
    const std::string bytes = encoded(text, encoding);
    for (std::size_t done = 0, count = 0; done < bytes.size(); done += count) {
      count = static_cast<std::size_t>(random.between(1, random.one_in(2) ? 2 : 20));
      REQUIRE((count == 1 ? console.write(bytes[done]) : console.write({&bytes[done], count})) ==
              Status::ok);
    }
    const Rect area = canvas.clip();
    host::Picture expected(40, 32);
    expected.paste(area.x, area.y, plain_console(plain, {area.width, area.height}, text));
    REQUIRE(picture_of(canvas) == expected);
  }
}

TEST_CASE("a console scrolls by the start line, and only when a character needs the room") {
  RandomDrawings random(1, {});
  PlainFont plain = noise_font(random, console_characters, 8, 4);
  const TestFont font(plain);
  Framebuffer<8, 16> canvas;
  forget_changes(canvas);
  Console console(canvas, *font);
  console.write("温ab\n");
  CHECK(detail::surface_of(canvas).scrolled == 0);
  console.write('c');
  CHECK(detail::surface_of(canvas).scrolled == 8);
  CHECK(console.cursor() == Point{4, 8});
  console.clear();
  console.write("\xE6\xB8");
  CHECK(picture_of(canvas) == host::Picture(8, 16));
  console.write('a');
  CHECK(picture_of(canvas) == plain_console(plain, {8, 16}, U"?a"));
}

TEST_CASE("clear_to_end_of_line blanks the rest of the cursor's line within the clip") {
  RandomDrawings random(1, {});
  PlainFont plain = noise_font(random, console_characters, 2, 3);
  const TestFont font(plain);
  Framebuffer<8, 6> canvas;
  canvas.set_clip({1, 1, 6, 5});
  Console console(canvas, *font);
  console.write("\na");
  canvas.reset_clip();
  fill_rect(canvas, {0, 0, 8, 6});
  canvas.set_clip({1, 1, 6, 5});
  console.clear_to_end_of_line();
  CHECK(console.cursor() == Point{3, 2});
  CHECK(picture(canvas) ==
        "########\n"
        "########\n"
        "########\n"
        "####...#\n"
        "####...#\n"
        "########\n");
}

TEST_CASE("tab stops are the same in draw_text, measure_text, a box and a console") {
  for (std::uint32_t seed = 1; seed <= 100; ++seed) {
    CAPTURE(seed);
    RandomDrawings random(seed, {});
    PlainFont plain = noise_font(random, console_characters, 8, random.between(0, 8));
    const TestFont simple(plain);
    const ScaledFont drawn(*simple, 1);
    const Font& font = random.one_in(2) ? *simple : drawn;
    std::u32string text;
    for (int count = 6; count > 0; --count) text += U"ab温\t"[random.between(0, 3)];
    text += U"\ta";
    const Rect area = {random.between(0, 9), 0, 246, 8};
    const int width = measure_text(encoded(text, Encoding::utf8), font).size.width;
    host::Picture expected(256, 8);
    expected.paste(area.x, 0, plain_console(plain, {area.width, 8}, text));
    const std::string bytes = encoded(text, Encoding::utf8);

    Framebuffer<256, 8> line, box, terminal;
    terminal.set_clip(area);
    Console console(terminal, font);
    console.write(bytes);
    CHECK(console.cursor().x == width);
    CHECK(draw_text(line, {area.x, 0}, bytes, font).next.x == area.x + width);
    CHECK(draw_text_box(box, area, bytes, font).next.x == area.x + width);
    CHECK(measure_text_box(area.width, bytes, font).size.width == width);
    for (const Canvas* canvas : {&line, &box, &terminal}) CHECK(picture_of(*canvas) == expected);
  }
}

TEST_CASE("a box wraps at a tab as it does at a space") {
  RandomDrawings random(1, {});
  PlainFont plain = noise_font(random, console_characters, 8, 4);
  const TestFont font(plain);
  CHECK(measure_text_box(39, "a\tbc", *font).size == Size{8, 16});
  CHECK(measure_text_box(40, "a\tbc", *font).size == Size{40, 8});
}

template <typename Value>
constexpr bool console_takes = requires(Console& console, Value value) {
  console.write(value);
};
static_assert(console_takes<std::uint8_t> && console_takes<int> && console_takes<Number> &&
              !console_takes<float> && !console_takes<double>);

TEST_CASE("row by row, the new line slides in with its text") {
  RandomDrawings random(1, {});
  PlainFont plain = noise_font(random, console_characters, 5, 4);
  const TestFont font(plain);
  for (const std::size_t fails_at : {0U, 2U}) {
    Framebuffer<8, 5> canvas;
    Film film{canvas, {}, fails_at};
    Console console(canvas, *font);
    console.scroll_row_by_row(Film::shoot, &film);
    CHECK(console.write("温ab") == (fails_at == 0 ? Status::ok : Status::bus_error));
    CHECK(picture_of(canvas) == plain.set(U"ab"));
    REQUIRE(film.frames.size() == (fails_at == 0 ? 5 : fails_at));
    int rows = 0;
    for (const host::Picture& frame : film.frames) {
      host::Picture expected(8, 5);
      expected.paste(0, -++rows, plain.set(U"温"));
      expected.paste(0, 5 - rows, plain.set(U"ab"));
      CHECK(frame == expected);
    }
  }
}

}  // namespace monopage::test
