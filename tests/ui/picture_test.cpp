// What a menu looks like, at rest and in motion.
#include "ui/rig.hpp"

namespace monopage::test {
namespace {

void invert(host::Picture& picture, Rect area) {
  ink_figure(
      picture, area, [](int, int) { return Dot::on; }, Ink::invert);
}

void list_numbered(Items& items, int count) {
  for (int index = 0; index != count; ++index) items.action(Number(index));
}

/// The first row in which the leftmost column is on. Only the cursor reaches that column.
int cursor_top(const host::Picture& picture) {
  int y = 0;
  while (y != picture.height() && !picture.pixel(0, y)) ++y;
  return y;
}

}  // namespace

TEST_CASE("rows share the height of any panel, and labels are cut at a whole character") {
  for (std::uint32_t seed = 1; seed <= 150; ++seed) {
    CAPTURE(seed);
    RandomDrawings random(seed, {});
    const Encoding encoding = random.one_in(2) ? Encoding::gbk : Encoding::utf8;
    PlainFont plain =
        noise_font(random, U"0123456789温", random.between(5, 24), random.between(0, 8));
    const TestFont font(plain, encoding);
    std::vector<std::u32string> labels;
    for (int count = random.between(1, 10); count > 0; --count)
      labels.push_back(static_cast<char32_t>(U'0' + count - 1) +
                       std::u32string(static_cast<std::size_t>(random.between(0, 9)), U'温'));
    MenuRig rig(
        [&](Items& items) {
          for (const auto& label : labels) items.action(encoded(label, encoding));
        },
        *font);

    const Size size = {random.between(8, 256), random.between(4, 128)};
    const int count = static_cast<int>(labels.size());
    const int rows = std::max(size.height / plain.height, 1), pitch = size.height / rows;
    const int width = size.width - (count > rows ? 4 : 0);
    int cursor = 0, top = 0;
    rig.shown(size);
    for (int keys = random.between(0, 12); keys > 0; --keys) {
      const bool down = !random.one_in(3);
      rig.press(down ? "d" : "u");
      cursor = (cursor + (down ? 1 : count - 1)) % count;
      top = std::clamp(top, cursor - rows + 1, cursor);
    }

    host::Picture expected(size.width, size.height);
    for (int index = top; index != std::min(count, top + rows); ++index) {
      std::u32string label = labels[static_cast<std::size_t>(index)];
      while (plain.set(label).width() > width - 4) label.pop_back();
      expected.paste(2, (index - top) * pitch + std::max(pitch - plain.height, 0) / 2,
                     plain.set(label));
    }
    invert(expected, {0, (cursor - top) * pitch, width, pitch});
    Framebuffer<3, 128> bar;
    if (count > rows) {
      draw_scroll_bar(bar, {0, 0, 3, size.height}, static_cast<std::size_t>(top),
                      static_cast<std::size_t>(rows), labels.size());
      expected.paste(size.width - 3, 0, picture_of(bar));
    }
    REQUIRE(rig.shown(size) == expected);
  }
}

TEST_CASE("each kind of item has its own look") {
  const auto row_of = [](const std::function<void(Items&)>& item, const char* keys = "") {
    MenuRig rig(item);
    rig.press(keys);
    return rig.shown({128, 16});
  };
  // A label, a text that ends at the right, and the column where the cursor starts.
  const auto row = [](const char* text, int cursor_left,
                      const std::function<void(Canvas&)>& more = {}) {
    Framebuffer<128, 16> canvas;
    draw_text(canvas, {2, 0}, "名", fonts::gb16);
    draw_text(canvas, {126 - measure_text(text, fonts::gb16).size.width, 0}, text, fonts::gb16);
    if (more) more(canvas);
    fill_rect(canvas, {cursor_left, 0, 128, 16}, Ink::invert);
    return picture_of(canvas);
  };
  int value = -235;
  const auto number = [&](Items& items) {
    items.number("名", value, -999, 0, NumberStyle().decimals(1).unit("℃"));
  };
  CHECK(row_of(number) == row("-23.5℃", 0));
  CHECK(row_of(number, "su") == row("-23.4℃", 68));
  const auto choice = [&](Items& items) { items.choice("名", value, "甲\n乙乙"); };
  CHECK(row_of(choice) == row("?", 0));
  CHECK(row_of(choice, "sd") == row("乙乙", 92));
  const auto confirm = [](Items& items) { items.confirm("名", "否\n是"); };
  CHECK(row_of(confirm) == row("", 0));
  CHECK(row_of(confirm, "s") == row("否", 108));
  CHECK(row_of(confirm, "su") == row("是", 108));
  CHECK(row_of([](Items& items) { items.value("名", "一二三四五六七八"); }) ==
        row("一二三四五六", 0));
  for (bool flag : {false, true}) {
    CHECK(row_of([&](Items& items) { items.toggle("名", flag); }) ==
          row("", 0, [&](Canvas& canvas) {
            draw_check_box(canvas, {116, 3, 10, 10}, flag);
          }));
  }
  CHECK(row_of([](Items& items) { items.submenu("名", nullptr); }) ==
        row("", 0, [](Canvas& canvas) {
          fill_triangle(canvas, {121, 3}, {125, 7}, {121, 11});
        }));
  CHECK(row_of([](Items& items) {
          items.custom("名", [](Canvas& canvas, Rect) { fill_rect(canvas, everywhere); });
        }) == row("", 0, [](Canvas& canvas) {
          fill_rect(canvas, {20, 0, 106, 16});
        }));
  char name[] = "a温b";
  CHECK(row_of([&](Items& items) { items.text("名", name, sizeof name); }, "ss") ==
        row("a温b", 128, [](Canvas& canvas) {
          fill_rect(canvas, {102, 0, 16, 16}, Ink::invert);
        }));
}

TEST_CASE("selecting an item that shares its label does not scroll the list") {
  bool is_on[8] = {};
  MenuRig rig([&](Items& items) {
    for (bool& pump : is_on) pump ^= items.action(pump ? "停止" : "启动");
  });
  rig.shown();
  rig.press("uuuus");
  CHECK(is_on[4]);
  CHECK(cursor_top(rig.shown()) == 0);
}

TEST_CASE("a toggle shows its state in rows of any height") {
  for (int height = 5; height <= 32; ++height) {
    RandomDrawings random(1, {});
    PlainFont plain = noise_font(random, U"a", height, 3);
    const TestFont font(plain);
    bool flag = false;
    MenuRig rig([&](Items& items) { items.toggle("a", flag); }, *font);
    const host::Picture off = rig.shown({64, height});
    flag = true;
    CHECK_MESSAGE(rig.shown({64, height}) != off, height);
  }
}

TEST_CASE("digits and units are drawn whole or not at all") {
  const auto narrow_row = [](int value, const char* unit) {
    return MenuRig([&](Items& items) { items.number("", value, 0, 1, NumberStyle().unit(unit)); })
        .shown({60, 16});
  };
  const auto showing = [](const char* label, const char* text) {
    return MenuRig([&](Items& items) { items.value(label, text); }).shown({60, 16});
  };
  CHECK(narrow_row(1200, "mAh") == showing("", "1200mAh"));
  CHECK(narrow_row(12000, "mAh") == showing("", "12000"));
  CHECK(narrow_row(12345678, "") == showing("", "?"));
  CHECK(showing("转速", " 12000") == narrow_row(12000, ""));
  CHECK(showing("转速", "120000") == narrow_row(120000, ""));
}

TEST_CASE("a title stays in place, an icon moves its label, and an area keeps the rest") {
  const std::uint8_t block[] = {0xFF, 0xFF, 0xFF};
  MenuRig rig([&](Items& items) {
    items.title("题");
    items.icon(RamBitmap(block, 3, 8));
    items.action("甲");
    items.icon(RamBitmap(block, 3, 8));
    items.action("乙");
    items.action("丙");
  });
  Framebuffer<70, 60> canvas, expected;
  for (Canvas* each : {&canvas, &expected}) fill_rect(*each, everywhere);
  rig.press("u");
  rig.menu.draw(canvas, {5, 6, 60, 48});
  fill_rect(expected, {5, 6, 60, 48}, Ink::clear);
  draw_hline(expected, {5, 14}, 18);
  draw_text(expected, {27, 6}, "题", fonts::gb16);
  draw_hline(expected, {47, 14}, 18);
  fill_rect(expected, {7, 26, 3, 8});
  draw_text(expected, {12, 22}, "乙", fonts::gb16);
  draw_text(expected, {7, 38}, "丙", fonts::gb16);
  fill_rect(expected, {5, 38, 56, 16}, Ink::invert);
  draw_scroll_bar(expected, {62, 22, 3, 32}, 1, 2, 3);
  CHECK(picture_of(canvas) == picture_of(expected));
  CHECK(canvas.clip() == Rect{0, 0, 70, 60});
  CHECK(cursor_top(rig.shown({64, 16})) == 0);
}

TEST_CASE("the cursor slides for 128 ms, and then the menu needs no drawing") {
  MenuRig rig([](Items& items) { list_numbered(items, 4); });
  CHECK(rig.menu.update(0));
  rig.shown();
  CHECK(!rig.menu.update(999));
  rig.press("dd");
  std::vector<int> tops;
  for (std::uint32_t time = 1000; rig.menu.update(time); time += 32)
    tops.push_back(cursor_top(rig.shown()));
  CHECK(tops == std::vector{0, 14, 24, 30, 32});
}

TEST_CASE("the list slides under a cursor that stays at the edge") {
  MenuRig rig([](Items& items) { list_numbered(items, 3); });
  rig.shown({32, 32});
  rig.press("d");
  rig.menu.update(0);
  rig.press("d");
  rig.menu.update(1000);
  rig.menu.update(1064);
  Framebuffer<32, 32> expected;
  draw_text(expected, {2, -12}, "0\n1\n2", fonts::gb16);
  fill_rect(expected, {0, 16, 28, 16}, Ink::invert);
  draw_scroll_bar(expected, {29, 0, 3, 32}, 1, 2, 3);
  CHECK(rig.shown({32, 32}) == picture_of(expected));
}

TEST_CASE(
    "the picture depends on the time, not on the frame rate, and update reports each change") {
  const auto screen = [](Items& items) {
    list_numbered(items, 6);
    items.action("这个名字很长很长很长");
  };
  RandomDrawings random(1, {});
  MenuRig quick(screen), slow(screen);
  std::uint32_t now = UINT32_MAX - 3000;
  quick.menu.update(now);
  slow.menu.update(now);
  host::Picture last = quick.shown({64, 32});
  slow.shown({64, 32});
  int idle_frames = 0;
  for (int round = 0; round != 40; ++round) {
    for (int frames = random.between(0, random.one_in(4) ? 60 : 6); frames > 0; --frames) {
      const bool is_due = quick.menu.update(now += 20);
      const host::Picture shown = quick.shown({64, 32});
      REQUIRE((is_due || shown == last));
      idle_frames += is_due ? 0 : 1;
      last = shown;
    }
    const char* const key = random.one_in(2) ? "u" : "d";
    for (MenuRig* rig : {&quick, &slow}) {
      rig->press(key);
      REQUIRE(rig->menu.update(now));
    }
    last = quick.shown({64, 32});
    REQUIRE(slow.shown({64, 32}) == last);
  }
  CHECK(idle_frames > 50);
}

TEST_CASE("a long label scrolls while it is chosen, and a value stays live") {
  const char* const label = "这个名字很长很长很长";
  MenuRig rig([&](Items& items) { items.action(label); });
  rig.menu.update(0);
  const host::Picture still = rig.shown({64, 16});
  CHECK(!rig.menu.update(800));
  CHECK(rig.menu.update(2000));
  Framebuffer<64, 16> expected;
  draw_marquee(expected, {2, 0, 60, 16}, label, fonts::gb16, 2000);
  fill_rect(expected, everywhere, Ink::invert);
  CHECK(rig.shown({64, 16}) == picture_of(expected));
  CHECK(picture_of(expected) != still);

  MenuRig live([](Items& items) { items.value("a", "b"); });
  int drawings = 0;
  for (std::uint32_t time = 0; time != 1024; ++time) drawings += live.menu.update(time) ? 1 : 0;
  CHECK(drawings == 8);
}

}  // namespace monopage::test
