#include <doctest/doctest.h>
#include <monopage/fonts/gb16.h>

#include <monopage/fonts/gb16.hpp>
#include <monopage/menu.hpp>
#include <set>

#include "twins.hpp"

namespace monopage::test {
namespace {

struct MenuValues {
  int plain = 1;
  std::int8_t i8 = -128;
  std::uint8_t u8 = 255, unit = 0;
  std::int16_t i16 = 0;
  std::uint16_t u16 = 0;
  std::int32_t i32 = 0;
  std::uint32_t u32 = 0;
  std::int64_t i64 = 0;
  std::uint64_t u64 = UINT64_MAX;
  bool flag = false;
  char name[5] = "ab";
  int events = 0;

  bool operator==(const MenuValues&) const = default;
  void count(bool changed, bool confirmed = false) {
    events = (events * 3 + changed + 2 * confirmed) % 1000003;
  }
  template <typename AnyChange>
  void note(AnyChange change) {
    count(change.changed, change.confirmed);
  }
};

const std::uint8_t icon_bytes[] = {1, 2, 4, 8};

void cpp_screen(Items& items) {
  MenuValues& its = *static_cast<MenuValues*>(items.context());
  const NumberStyle style = NumberStyle().step(2).decimals(1).unit("V").wrapping();
  items.title("设置");
  items.icon(Bitmap(in_flash(icon_bytes), 4, 4));
  its.count(items.submenu("更多", cpp_screen));
  its.note(items.number("a", its.plain, 0, 3));
  its.note(items.number("b", its.i8, -128, 127, style));
  its.note(items.number("c", its.u8, 0, 255, style));
  its.note(items.number("d", its.i16, -3, 3, style));
  its.note(items.number("e", its.u16, 0, 3, style));
  its.note(items.number("f", its.i32, -3, 3, style));
  its.note(items.number("g", its.u32, 0, 3, style));
  its.note(items.number("h", its.i64, -3, 3, style));
  its.note(items.number("i", its.u64, 0, UINT64_MAX, style));
  its.note(items.toggle("j", its.flag));
  its.note(items.toggle("r", its.unit));
  its.note(items.choice("k", its.unit, "甲\n乙"));
  its.note(items.text("l", its.name, sizeof its.name, "ab"));
  items.value("m", "值");
  its.count(items.custom("n", [](Canvas& canvas, Rect area) { draw_rect(canvas, area); }));
  its.count(items.confirm("o", "否\n是"));
  its.count(items.action("p"));
  its.count(items.back("q"));
}

void c_screen(monopage_items* items) {
  MenuValues& its = *static_cast<MenuValues*>(monopage_items_context(items));
  const monopage_number_style style = {2, 1, "V", true};
  const monopage_bitmap icon = {icon_bytes, 4, 4, false};
  monopage_item_title(items, "设置");
  monopage_item_icon(items, &icon);
  its.count(monopage_item_submenu(items, "更多", c_screen));
  its.note(monopage_item_number(items, "a", &its.plain, 0, 3, nullptr));
  monopage_items_in_flash(items, true);
  its.note(monopage_item_number_i8(items, "b", &its.i8, -128, 127, &style));
  its.note(monopage_item_number_u8(items, "c", &its.u8, 0, 255, &style));
  its.note(monopage_item_number_i16(items, "d", &its.i16, -3, 3, &style));
  its.note(monopage_item_number_u16(items, "e", &its.u16, 0, 3, &style));
  its.note(monopage_item_number_i32(items, "f", &its.i32, -3, 3, &style));
  its.note(monopage_item_number_u32(items, "g", &its.u32, 0, 3, &style));
  its.note(monopage_item_number_i64(items, "h", &its.i64, -3, 3, &style));
  its.note(monopage_item_number_u64(items, "i", &its.u64, 0, UINT64_MAX, &style));
  its.note(monopage_item_toggle(items, "j", &its.flag));
  its.note(monopage_item_toggle_u8(items, "r", &its.unit));
  its.note(monopage_item_choice(items, "k", &its.unit, "甲\n乙"));
  its.note(monopage_item_text(items, "l", its.name, sizeof its.name, "ab"));
  monopage_item_value(items, "m", "值");
  const auto frame = [](void*, monopage_canvas* canvas, monopage_rect area) {
    monopage_draw_rect(canvas, area.x, area.y, area.width, area.height, MONOPAGE_INK_SET);
  };
  its.count(monopage_item_custom(items, "n", frame, nullptr));
  its.count(monopage_item_confirm(items, "o", "否\n是"));
  its.count(monopage_item_action(items, "p"));
  its.count(monopage_item_back(items, "q"));
}

}  // namespace

TEST_CASE("a C menu does and shows what the C++ menu does") {
  MenuValues c_values, values;
  monopage_menu c_menu;
  REQUIRE(monopage_menu_init(&c_menu, c_screen, &monopage_fonts_gb16, &c_values) == MONOPAGE_OK);
  Menu menu(cpp_screen, fonts::gb16, &values);
  Canvases twins;
  Random random(1);
  std::set<unsigned> edited_cursors;
  for (std::uint32_t round = 0; round != 3000; ++round) {
    const auto key =
        static_cast<monopage_key>(random.one_in(4) ? MONOPAGE_KEY_DOWN : random.between(0, 7));
    const monopage_key_result c_result = monopage_menu_press(&c_menu, key);
    const KeyResult result = menu.press(static_cast<Key>(key));
    REQUIRE((c_result.changed == result.changed && c_result.confirmed == result.confirmed &&
             c_result.has_left == result.has_left));
    REQUIRE(monopage_menu_update(&c_menu, round * 50) == menu.update(round * 50));
    if (round % 2 == 0) {
      monopage_menu_draw(&c_menu, twins.c);
      menu.draw(twins.cpp);
    } else {
      monopage_menu_draw_area(&c_menu, twins.c, 3, 5, 100, 50);
      menu.draw(twins.cpp, {3, 5, 100, 50});
    }
    if (result.changed) edited_cursors.insert(menu.cursor());
    REQUIRE(twins.equal());
    REQUIRE((c_values == values));
    REQUIRE(monopage_menu_cursor(&c_menu) == menu.cursor());
    REQUIRE(monopage_menu_depth(&c_menu) == menu.depth());
    REQUIRE(monopage_menu_is_editing(&c_menu) == menu.is_editing());
  }
  CHECK(edited_cursors.size() >= 10);
}

TEST_CASE("a C menu refuses what is missing") {
  monopage_menu menu = {};
  Canvases twins;
  CHECK(monopage_menu_draw(&menu, twins.c) == MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_menu_init(&menu, nullptr, &monopage_fonts_gb16, nullptr) == MONOPAGE_BAD_ARGUMENT);
  CHECK(!monopage_menu_press(&menu, MONOPAGE_KEY_BACK).has_left);
  CHECK(!monopage_menu_update(nullptr, 0));
  CHECK(!monopage_item_action(nullptr, "a"));
  const auto broken = [](monopage_items* items) {
    monopage_item_icon(items, nullptr);
    monopage_item_number(items, "a", nullptr, 0, 1, nullptr);
    monopage_item_toggle(items, "b", nullptr);
    monopage_item_choice(items, "c", nullptr, nullptr);
    monopage_item_custom(items, nullptr, nullptr, nullptr);
  };
  monopage_menu_init(&menu, broken, &monopage_fonts_gb16, nullptr);
  CHECK(!monopage_menu_press(&menu, MONOPAGE_KEY_SELECT).changed);
  CHECK(monopage_menu_draw(&menu, twins.c) == MONOPAGE_OK);
  CHECK(monopage_menu_draw(&menu, nullptr) == MONOPAGE_BAD_ARGUMENT);
}

TEST_CASE("the C widgets are the C++ widgets") {
  Canvases twins;
  const monopage_font* const font = &monopage_fonts_gb16;
  const std::int16_t samples[] = {3, -9, 4, 7};
  const monopage_span span = monopage_flash_span("温度温度 and no more", 12);
  monopage_draw_progress_bar(twins.c, 1, 2, 30, 7, 3, 5);
  draw_progress_bar(twins.cpp, {1, 2, 30, 7}, 3, 5);
  monopage_draw_scroll_bar(twins.c, 33, 1, 3, 20, 2, 3, 9);
  draw_scroll_bar(twins.cpp, {33, 1, 3, 20}, 2, 3, 9);
  monopage_draw_check_box(twins.c, 2, 11, 8, 9, true);
  draw_check_box(twins.cpp, {2, 11, 8, 9}, true);
  const monopage_chart_range range = monopage_draw_chart(twins.c, 40, 1, 20, 15, samples, 4, 1);
  draw_chart(twins.cpp, {40, 1, 20, 15}, samples, 4, 1);
  CHECK((range.low == -9 && range.high == 7));
  monopage_draw_button(twins.c, 62, 0, 30, 20, "温", font, MONOPAGE_BUTTON_LOOK_PLAIN);
  draw_button(twins.cpp, {62, 0, 30, 20}, "温", fonts::gb16);
  monopage_draw_button_span(twins.c, 94, 0, 34, 20, span, font, MONOPAGE_BUTTON_LOOK_CHOSEN);
  draw_button(twins.cpp, {94, 0, 34, 20}, "温度", fonts::gb16, ButtonLook::chosen);
  monopage_draw_marquee(twins.c, 0, 22, 20, 17, "温度", font, 1000);
  draw_marquee(twins.cpp, {0, 22, 20, 17}, "温度", fonts::gb16, 1000);
  monopage_draw_marquee_span(twins.c, 22, 22, 60, 17, span, font, 2000);
  draw_marquee(twins.cpp, {22, 22, 60, 17}, "温度温度", fonts::gb16, 2000);
  monopage_draw_message_box(twins.c, 0, 40, 40, 24, "温", font);
  draw_message_box(twins.cpp, {0, 40, 40, 24}, "温", fonts::gb16);
  monopage_draw_message_box_span(twins.c, 42, 40, 80, 24, span, font);
  draw_message_box(twins.cpp, {42, 40, 80, 24}, "温度温度", fonts::gb16);
  CHECK(twins.equal());
  CHECK(monopage_draw_button(nullptr, 0, 0, 9, 9, "a", font, MONOPAGE_BUTTON_LOOK_PLAIN) ==
        MONOPAGE_BAD_ARGUMENT);
}

TEST_CASE("the C buttons and encoders give keys") {
  monopage_push_button button = {};
  CHECK(monopage_push_button_update(&button, true, 0) == MONOPAGE_KEY_NONE);
  CHECK(monopage_push_button_update(&button, true, 50) == MONOPAGE_KEY_NONE);
  monopage_push_button_init(&button, MONOPAGE_KEY_SELECT, MONOPAGE_KEY_BACK);
  monopage_push_button_update(&button, true, 0);
  monopage_push_button_update(&button, true, 50);
  CHECK(monopage_push_button_update(&button, true, 700) == MONOPAGE_KEY_BACK);

  monopage_rotary_encoder encoder;
  monopage_rotary_encoder_init(&encoder, MONOPAGE_DETENT_TWO_CHANGES);
  monopage_rotary_encoder_update(&encoder, true, true);
  monopage_rotary_encoder_update(&encoder, true, false);
  CHECK(monopage_rotary_encoder_take(&encoder) == MONOPAGE_KEY_NONE);
  monopage_rotary_encoder_update(&encoder, false, false);
  CHECK(monopage_rotary_encoder_take(&encoder) == MONOPAGE_KEY_ANTICLOCKWISE);
}

}  // namespace monopage::test
