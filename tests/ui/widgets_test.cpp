#include <algorithm>
#include <cmath>
#include <memory>
#include <monopage/widgets.hpp>

#include "text/test_font.hpp"

namespace monopage::test {
namespace {

/// Whether the pixel at this offset from the top left of a widget is on.
using Look = std::function<bool(std::int64_t x, std::int64_t y)>;

/// A third of these reach far beyond the canvas.
Rect random_area(RandomDrawings& random) {
  return random.next(Call::filled_rect).area;
}

Attempt widget_attempt(Rect area, const std::function<void(Canvas&)>& draw, const Look& look) {
  return {draw, [=](host::Picture& picture, Rect clip) {
            const Figure figure = [&](int x, int y) {
              const bool is_inside =
                  x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
              return !is_inside ? Dot::nothing : look(x - area.x, y - area.y) ? Dot::on : Dot::off;
            };
            ink_figure(picture, clip, figure, Ink::copy);
          }};
}

/// How far a pixel is from the nearest edge.
std::int64_t depth_in(Rect area, std::int64_t x, std::int64_t y) {
  return std::min({x, y, area.width - 1 - x, area.height - 1 - y});
}

int block_depth(Rect area) {
  return std::min(area.width, area.height) > 4 ? 2 : 1;
}

bool lit(const host::Picture& picture, std::int64_t x, std::int64_t y) {
  return picture.pixel(static_cast<int>(x), static_cast<int>(y));
}

struct RandomLine {
  PlainFont plain;
  TestFont font;
  std::u32string text;

  explicit RandomLine(RandomDrawings& random)
      : plain(noise_font(random, U"ab温度", random.between(1, 18), random.between(0, 6))),
        font(plain) {
    for (int count = random.between(0, 9); count > 0; --count)
      text += U"ab温度"[random.between(0, 3)];
  }

  std::string bytes() const { return encoded(text + U"\nb", Encoding::utf8); }
  host::Picture cut_to(int room) const {
    std::u32string part = text;
    while (!part.empty() && plain.set(part).width() > room) part.pop_back();
    return plain.set(part);
  }
};

}  // namespace

TEST_CASE("a progress bar and a check box are a frame with a block") {
  check_attempts(400, [](RandomDrawings& random) {
    const Rect area = random_area(random);
    const bool is_box = random.one_in(3);
    const std::int32_t maximum = is_box ? 1 : random.between(-1, random.one_in(2) ? 10 : 65535);
    const std::int32_t value = random.between(-1, maximum + 1);
    const int margin = block_depth(area);
    const std::int64_t room = area.width - 2 * margin;
    const std::int64_t filled = value <= 0 ? 0 : value >= maximum ? room : room * value / maximum;
    return widget_attempt(
        area,
        [=](Canvas& canvas) {
          is_box ? draw_check_box(canvas, area, value > 0)
                 : draw_progress_bar(canvas, area, value, maximum);
        },
        [=](auto x, auto y) {
          return depth_in(area, x, y) == 0 ||
                 (depth_in(area, x, y) >= margin && x - margin < filled);
        });
  });
}

TEST_CASE("a progress bar takes the largest values, and is full only at its maximum") {
  Framebuffer<12, 5> canvas;
  const auto middle_row = [&](std::int32_t value) {
    draw_progress_bar(canvas, {0, 0, 12, 5}, value, INT32_MAX);
    return picture(canvas).substr(26, 12);
  };
  CHECK(middle_row(INT32_MIN) == "#..........#");
  CHECK(middle_row(1100000000) == "#.####.....#");
  CHECK(middle_row(INT32_MAX - 1) == "#.#######..#");
  CHECK(middle_row(INT32_MAX) == "#.########.#");
}

TEST_CASE("a scroll bar has a thumb in proportion on a thin track") {
  check_attempts(400, [](RandomDrawings& random) {
    const Rect area = random_area(random);
    const int total = random.between(0, random.one_in(2) ? 12 : 65535);
    const int shown = random.between(0, 12);
    const int first = random.between(0, total + 1);
    const bool flat = area.width > area.height;
    const std::int64_t length = flat ? area.width : area.height;
    const std::int64_t size =
        shown >= total ? length
                       : std::min(std::max<std::int64_t>(length * shown / total, 3), length);
    const std::int64_t start =
        shown >= total ? 0 : (length - size) * std::min(first, total - shown) / (total - shown);
    return widget_attempt(
        area,
        [=](Canvas& canvas) {
          draw_scroll_bar(canvas, area, static_cast<std::size_t>(first),
                          static_cast<std::size_t>(shown), static_cast<std::size_t>(total));
        },
        [=](auto x, auto y) {
          const auto along = flat ? x : y;
          return (along >= start && along < start + size) ||
                 (flat ? y == (area.height - 1) / 2 : x == (area.width - 1) / 2);
        });
  });
}

TEST_CASE("a marquee stands, and then comes round at a steady speed") {
  check_attempts(400, [](RandomDrawings& random) {
    const auto line = std::make_shared<RandomLine>(random);
    const Rect area = random_area(random);
    const std::uint32_t time =
        random.one_in(9) ? UINT32_MAX : static_cast<std::uint32_t>(random.between(0, 9000));
    const host::Picture whole = line->plain.set(line->text);
    const bool moves = whole.width() > area.width && time >= 832;
    const host::Picture shown = moves ? whole : line->cut_to(area.width);
    const int top = std::max(area.height - whole.height(), 0) / 2;
    return widget_attempt(
        area,
        [=](Canvas& canvas) {
          REQUIRE(draw_marquee(canvas, area, line->bytes(), *line->font, time) == Status::ok);
        },
        [=](auto x, auto y) {
          return lit(shown,
                     moves ? (x + (time - 800) / 32) % (whole.width() + 2 * whole.height()) : x,
                     y - top);
        });
  });
}

TEST_CASE("a button has its label in the middle, cut at a whole character") {
  check_attempts(300, [](RandomDrawings& random) {
    const auto line = std::make_shared<RandomLine>(random);
    const Rect area = random_area(random);
    const bool chosen = random.one_in(2);
    const host::Picture label = line->cut_to(area.width - 2);
    Attempt attempt = widget_attempt(
        area,
        [=](Canvas& canvas) {
          draw_button(canvas, area, line->bytes(), *line->font,
                      chosen ? ButtonLook::chosen : ButtonLook::plain);
        },
        [=](auto x, auto y) {
          return depth_in(area, x, y) > 0 &&
                 lit(label, x - (area.width - label.width()) / 2,
                     y - std::max((area.height - label.height()) / 2, 1));
        });
    attempt.expect = [=, text = attempt.expect](host::Picture& picture, Rect clip) {
      text(picture, clip);
      Drawing frame;
      frame.area = area;
      frame.radius_x = 2;
      frame.call = Call::filled_rounded_rect;
      frame.ink = Ink::invert;
      if (chosen) perform_plainly(picture, clip, frame);
      frame.call = Call::rounded_rect;
      frame.ink = Ink::set;
      perform_plainly(picture, clip, frame);
    };
    return attempt;
  });
}

TEST_CASE("a message box has its lines in the middle of a frame") {
  check_attempts(300, [](RandomDrawings& random) {
    const auto line = std::make_shared<RandomLine>(random);
    const host::Picture lines[] = {line->plain.set(line->text), line->plain.set(U"b")};
    const int height = line->plain.height;
    const Point at = random.near_point();
    const Rect area = {at.x - 20, at.y - 20,
                       std::max(lines[0].width(), lines[1].width()) + random.between(6, 20),
                       2 * height + random.between(6, 20)};
    return widget_attempt(
        area, [=](Canvas& canvas) { draw_message_box(canvas, area, line->bytes(), *line->font); },
        [=](auto x, auto y) {
          const auto row = y - (area.height - 2 * height) / 2;
          const host::Picture& text = lines[row < height ? 0 : 1];
          return depth_in(area, x, y) == 1 ||
                 (row < 2 * height && lit(text, x - (area.width - text.width()) / 2,
                                          row < height ? row : row - height));
        });
  });
}

TEST_CASE("a chart joins the newest samples, which fill its height") {
  check_attempts(400, [](RandomDrawings& random) {
    const Rect area = random.near_rect();
    const int reach = random.one_in(2) ? 2 : 32767;
    std::vector<std::int16_t> ring(static_cast<std::size_t>(random.between(1, 50)));
    for (std::int16_t& sample : ring)
      sample = static_cast<std::int16_t>(random.between(-reach - 1, reach));
    const auto oldest = static_cast<std::size_t>(random.between(0, 60));
    std::vector<std::int16_t> shown = ring;
    std::rotate(shown.begin(), shown.begin() + static_cast<int>(oldest % ring.size()), shown.end());
    while (std::ssize(shown) > std::max<int>(area.width, 0)) shown.erase(shown.begin());
    const int low = shown.empty() ? 0 : *std::min_element(shown.begin(), shown.end());
    const int high = shown.empty() ? 0 : *std::max_element(shown.begin(), shown.end());

    Attempt attempt = widget_attempt(
        area,
        [=](Canvas& canvas) {
          const ChartRange range = draw_chart(canvas, area, ring.data(), ring.size(), oldest);
          REQUIRE((range.low == low && range.high == high));
        },
        [](auto, auto) { return false; });
    attempt.expect = [=, background = attempt.expect](host::Picture& picture, Rect clip) {
      background(picture, clip);
      const int last = static_cast<int>(shown.size()) - 1;
      Drawing line;
      line.call = Call::line;
      line.ink = Ink::set;
      for (int index = 0; index <= last && area.height > 0; ++index) {
        const int below = high - shown[static_cast<std::size_t>(index)];
        line.points[1] = {
            area.x +
                (last == 0 ? area.width - 1 : std::lround(1.0 * index * (area.width - 1) / last)),
            area.y + (low == high ? (area.height - 1) / 2
                                  : std::lround(1.0 * below * (area.height - 1) / (high - low)))};
        if (index == 0) line.points[0] = line.points[1];
        perform_plainly(picture, clip, line);
        line.points[0] = line.points[1];
      }
    };
    return attempt;
  });
}

TEST_CASE("widgets with text report a font that is not open") {
  const Hzk16Font<Encoding::gbk> closed({nullptr, nullptr, 0});
  Framebuffer<32, 16> canvas;
  CHECK(draw_button(canvas, {0, 0, 32, 16}, "a", closed) == Status::bad_font);
  CHECK(draw_marquee(canvas, {0, 0, 32, 16}, "a", closed, 5000) == Status::bad_font);
  CHECK(draw_message_box(canvas, {0, 0, 32, 16}, "a", closed) == Status::bad_font);
}

}  // namespace monopage::test
