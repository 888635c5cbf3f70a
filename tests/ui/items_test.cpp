#include <cstring>
#include <monopage/fonts/gb16_gbk.hpp>

#include "ui/rig.hpp"

namespace monopage::test {

TEST_CASE("an edit goes on when it changes the language of its own label") {
  enum class Language : std::uint8_t { chinese, english } language = Language::chinese;
  MenuRig rig([&](Items& items) {
    items.action(language == Language::chinese ? "关于" : "About");
    items.choice(language == Language::chinese ? "语言" : "Language", language, "中文\nEnglish");
  });
  CHECK(rig.press("dsd").changed);
  CHECK(language == Language::english);
  CHECK(rig.press("b").changed);
  CHECK(language == Language::chinese);
}

TEST_CASE("stepping and cancelling keep a number within limits that have changed") {
  volatile int value = 9;
  int limit = 9;
  MenuRig rig([&](Items& items) { items.number("a", value, 0, limit); });
  rig.press("sd");
  limit = 5;
  rig.press("u");
  CHECK(+value == 5);
  rig.press("db");
  CHECK(+value == 5);
}

TEST_CASE("a list of 100,000 items scrolls to its end, and a null screen is empty") {
  MenuRig rig([](Items& items) {
    for (int index = 0; index != 99999; ++index) items.action("a");
    items.submenu("b", nullptr);
  });
  rig.press("u");
  CHECK(rig.menu.cursor() == 99999);
  CHECK(rig.shown().pixel(127, 63));
  rig.press("sdus");
  CHECK(rig.shown() == host::Picture(128, 64));
  rig.press("b");
  CHECK(rig.menu.cursor() == 99999);
}

TEST_CASE("an action may draw the menu and press its keys") {
  int runs = 0;
  MenuRig* self = nullptr;
  MenuRig rig([&](Items& items) {
    if (items.action("a")) ++runs, self->shown(), self->press("d");
    if (items.action("b")) runs += 10;
  });
  self = &rig;
  rig.press("s");
  CHECK(runs == 1);
  CHECK(rig.menu.cursor() == 1);
}

TEST_CASE("text is edited one character after another, and stored only when confirmed") {
  char name[6] = "AB";
  MenuRig rig([&](Items& items) { items.text("名", name, sizeof name); });
  CHECK(!rig.press("sussuu").changed);
  CHECK(std::string(name) == "AB");
  CHECK(rig.press("ss").confirmed);
  CHECK(std::string(name) == "BB!");
  CHECK(!rig.press("suusb").changed);
  CHECK(!rig.press("sssss").confirmed);
  CHECK(!rig.menu.is_editing());
  CHECK(std::string(name) == "BB!");
  // Before the space comes the end mark, and before that the tilde. A full buffer can only end.
  rig.press("sssdddsdds");
  CHECK(rig.press("s").confirmed);
  CHECK(std::string(name) == "BB~}");
  rig.press("sssssdsddds");
  CHECK(std::string(name) == "BB~}~");
}

TEST_CASE("editing text never splits a hanzi or passes the end of the buffer") {
  for (std::uint32_t seed = 1; seed <= 200; ++seed) {
    CAPTURE(seed);
    RandomDrawings random(seed, {});
    const Encoding encoding = random.one_in(2) ? Encoding::gbk : Encoding::utf8;
    const std::u32string alphabet = {0, U'a', U'温', U'°'};
    std::vector<char> buffer(
        static_cast<std::size_t>(random.between(1, random.one_in(4) ? 40 : 9)));
    const std::size_t room = std::min<std::size_t>(buffer.size() - 1, 32);
    const std::string letters = encoded(alphabet.substr(1), encoding);
    MenuRig rig([&](Items& items) { items.text("名", buffer.data(), buffer.size(), letters); },
                encoding == Encoding::gbk ? fonts::gb16_gbk : fonts::gb16);

    // In the model, the end mark is a zero that is added to the string, or replaces a character.
    std::u32string stored, draft;
    std::size_t caret = 0;
    for (int round = 0; round != 150; ++round) {
      const bool was_editing = rig.menu.is_editing();
      const char key = was_editing ? "udsdsdsb"[random.between(0, random.one_in(9) ? 7 : 6)] : 's';
      const std::u32string before = stored;
      if (!was_editing) {
        draft = stored, caret = 0;
      } else if (key == 's') {
        draft[caret] == 0 ? void(stored = draft.substr(0, caret)) : void(++caret);
      } else if (key != 'b') {
        const auto length = [&] {
          return encoded(draft.substr(0, draft.find(U'\0')), encoding).size();
        };
        do {
          draft[caret] = alphabet[(alphabet.find(draft[caret]) + (key == 'u' ? 1 : 3)) % 4];
        } while (length() > room);
      }
      if (draft.size() == caret) draft += U'\0';
      REQUIRE(rig.press(std::string(1, key)).confirmed == (stored != before));
      REQUIRE(buffer.data() == encoded(stored, encoding));
      if (random.one_in(50)) REQUIRE(rig.shown({70, 16}) == shown_in_strips(rig.menu, {70, 16}));
    }
  }
}

TEST_CASE("text with no zero, as in a blank EEPROM, and a missing buffer are harmless") {
  std::vector<char> name(4, '\xFF');
  MenuRig rig([&](Items& items) {
    items.text("a", name.data(), name.size());
    items.text("b", nullptr, 9);
  });
  rig.shown();
  rig.press("sb");
  CHECK(name == std::vector<char>(4, '\xFF'));
  CHECK(rig.press("susds").confirmed);
  CHECK(std::string(name.data()) == " ");
  rig.press("ds");
  CHECK(!rig.menu.is_editing());
}

TEST_CASE("a string that is too long to edit is left alone") {
  std::string name = std::string(33, 'a') + std::string(9, '\0');
  MenuRig rig([&](Items& items) { items.text("a", name.data(), name.size()); });
  rig.press("s");
  CHECK(!rig.menu.is_editing());
  name[32] = 0;
  rig.press("s");
  CHECK(rig.menu.is_editing());
}

TEST_CASE("an edit or a question does not pass to an item that takes its place") {
  bool is_swapped = false;
  int volts = 10, amperes = 80, erasures = 0;
  MenuRig rig([&](Items& items) {
    is_swapped ? items.number("电流", amperes, 0, 99) : items.number("电压", volts, 0, 99);
    if (items.confirm(is_swapped ? "清除" : "停止", "否\n是")) ++erasures;
  });
  rig.press("su");
  is_swapped = true;
  rig.press("b");
  CHECK((volts == 11 && amperes == 80));
  is_swapped = false;
  rig.press("dsd");
  rig.menu.update(0);
  is_swapped = true;
  CHECK(rig.menu.update(0));
  rig.press("s");
  CHECK(erasures == 0);
}

TEST_CASE("the cursor and an edit follow an item that its own key moves") {
  int mode = 0, range = 2;
  MenuRig rig([&](Items& items) {
    if (mode != 0) items.choice("量程", range, "a\nb\nc");
    items.choice("模式", mode, "I\nV");
    if (mode == 0) items.action("帮助");
  });
  rig.press("sd");
  CHECK(rig.menu.cursor() == 1);
  rig.press("b");
  CHECK((mode == 0 && range == 2));
}

TEST_CASE("items that share a label keep their own keys") {
  bool is_on[2] = {};
  MenuRig pumps([&](Items& items) {
    for (bool& pump : is_on) pump ^= items.action(pump ? "停止" : "启动");
  });
  pumps.press("ss");
  CHECK((!is_on[0] && !is_on[1]));
  pumps.press("ds");
  CHECK((!is_on[0] && is_on[1]));

  bool has_more = false;
  int limits[] = {10, 80};
  MenuRig rig([&](Items& items) {
    if (has_more) items.action("更多");
    items.number("上限\n1", limits[0], 0, 99);
    items.number("上限\n2", limits[1], 0, 99);
  });
  rig.press("dsu");
  has_more = true;
  rig.press("b");
  CHECK((limits[0] == 10 && limits[1] == 80));
}

TEST_CASE("twins do not lead the cursor to an item with another label") {
  static bool has_more;
  has_more = false;
  MenuRig nested([](Items& items) {
    if (has_more) items.action("清除");
    items.submenu("设置", [](Items& inner) {
      inner.back("返回");
      inner.toggle("更多", has_more);
      inner.back("返回");
    });
    if (has_more) items.action("关于");
  });
  nested.press("sdsus");
  CHECK(nested.menu.cursor() == 1);

  int mode = 0, other_mode = 0, range = 2;
  MenuRig rig([&](Items& items) {
    if (mode != 0) items.choice("量程", range, "a\nb\nc");
    items.choice("模式", mode, "I\nV");
    items.choice("模式", other_mode, "I\nV");
  });
  rig.press("sdb");
  CHECK((mode == 0 && range == 2));
}

TEST_CASE("a limit that the variable cannot hold counts as the nearest that it can") {
  std::uint8_t small = 250;
  std::int64_t large = INT64_MAX - 1;
  MenuRig rig([&](Items& items) {
    items.number("a", small, -5, 300, NumberStyle().step(200));
    items.number("b", large, 0, UINT64_MAX, NumberStyle().step(200));
  });
  rig.press("su");
  CHECK(small == 255);
  rig.press("dddsdsu");
  CHECK((small == 0 && large == INT64_MAX));
}

TEST_CASE("a bool from a blank EEPROM can be switched off") {
  bool flag = false;
  std::memset(&flag, 0xFF, sizeof flag);
  MenuRig rig([&](Items& items) { items.toggle("a", flag); });
  rig.press("s");
  CHECK(!flag);
}

TEST_CASE("a menu reports a font that is not open, and still takes keys") {
  const Hzk16Font<Encoding::gbk> closed({nullptr, nullptr, 0});
  int value = 0;
  MenuRig rig([&](Items& items) { items.number("a", value, 0, 9); }, closed);
  Framebuffer<32, 16> canvas;
  CHECK(rig.menu.draw(canvas) == Status::bad_font);
  CHECK(rig.press("sus").confirmed);
}

}  // namespace monopage::test
