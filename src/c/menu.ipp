#include <monopage/menu.hpp>

#include "values.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

/// Every screen of the C++ menu is `list_items`, which calls the C function for the present depth.
struct CMenu {
  CMenu(monopage_menu_screen first, const monopage_font* its_font, void* its_context)
      : ready(first != nullptr && its_font != nullptr),
        font(its_font),
        context(its_context),
        screens{first},
        menu(list_items, font, this) {}

  static void list_items(Items& items);

  bool ready;
  CFont font;
  void* context;
  monopage_menu_screen screens[Menu::max_depth];
  Menu menu;
};

}  // namespace

struct monopage_items {
  Items& items;
  bool in_flash;

  CMenu& owner() const { return *static_cast<CMenu*>(items.context()); }
  Text text(const char* string) const {
    return in_flash ? Text(monopage::in_flash(string)) : Text(string);
  }
};

namespace {

void CMenu::list_items(Items& items) {
  monopage_items c_items = {items, false};
  const CMenu& self = c_items.owner();
  const monopage_menu_screen screen = self.screens[self.menu.depth()];
  if (screen != nullptr) screen(&c_items);
}

static_assert(MONOPAGE_MENU_MAX_DEPTH == Menu::max_depth, "The two headers must agree");

bool is_set_up(const monopage_menu* menu) {
  return menu != nullptr && object_in<const CMenu>(menu)->ready;
}

monopage_change change_to_c(Change change) {
  return {change.changed, change.confirmed};
}

NumberStyle style_of(const monopage_items& items, const monopage_number_style* style) {
  NumberStyle result;
  if (style == nullptr) return result;
  result.step(style->step).decimals(style->decimals).unit(items.text(style->unit));
  return style->wrapping ? result.wrapping() : result;
}

template <typename Integer>
monopage_change list_number(monopage_items* items, const char* label, Integer* variable,
                            Integer minimum, Integer maximum, const monopage_number_style* style) {
  if (items == nullptr || variable == nullptr) return {};
  return change_to_c(items->items.number(items->text(label), *variable, minimum, maximum,
                                         style_of(*items, style)));
}

}  // namespace

monopage_status monopage_menu_init(monopage_menu* menu, monopage_menu_screen first,
                                   const monopage_font* font, void* context) {
  if (menu == nullptr) return MONOPAGE_BAD_ARGUMENT;
  const CMenu& object = *new (room_for<CMenu>(menu)) CMenu(first, font, context);
  return object.ready ? MONOPAGE_OK : MONOPAGE_BAD_ARGUMENT;
}

monopage_key_result monopage_menu_press(monopage_menu* menu, monopage_key key) {
  if (!is_set_up(menu)) return {};
  const KeyResult result = object_in<CMenu>(menu)->menu.press(static_cast<Key>(key));
  return {result.changed, result.confirmed, result.has_left};
}

monopage_status monopage_menu_draw(monopage_menu* menu, monopage_canvas* canvas) {
  return monopage_menu_draw_area(menu, canvas, 0, 0, monopage_canvas_width(canvas),
                                 monopage_canvas_height(canvas));
}

monopage_status monopage_menu_draw_area(monopage_menu* menu, monopage_canvas* canvas, int x, int y,
                                        int width, int height) {
  if (!is_set_up(menu) || !is_ready(canvas)) return MONOPAGE_BAD_ARGUMENT;
  return to_c(object_in<CMenu>(menu)->menu.draw(canvas_of(canvas), {x, y, width, height}));
}

bool monopage_menu_update(monopage_menu* menu, uint32_t now_ms) {
  return is_set_up(menu) && object_in<CMenu>(menu)->menu.update(now_ms);
}

unsigned monopage_menu_cursor(const monopage_menu* menu) {
  return is_set_up(menu) ? object_in<const CMenu>(menu)->menu.cursor() : 0;
}

int monopage_menu_depth(const monopage_menu* menu) {
  return is_set_up(menu) ? object_in<const CMenu>(menu)->menu.depth() : 0;
}

bool monopage_menu_is_editing(const monopage_menu* menu) {
  return is_set_up(menu) && object_in<const CMenu>(menu)->menu.is_editing();
}

void* monopage_items_context(const monopage_items* items) {
  return items == nullptr ? nullptr : items->owner().context;
}

void monopage_items_in_flash(monopage_items* items, bool in_flash) {
  if (items != nullptr) items->in_flash = in_flash;
}

void monopage_item_title(monopage_items* items, const char* text) {
  if (items != nullptr) items->items.title(items->text(text));
}

void monopage_item_icon(monopage_items* items, const monopage_bitmap* bitmap) {
  if (items == nullptr || !is_ready(bitmap)) return;
  is_in_ram(bitmap) ? items->items.icon(ram_bitmap(bitmap))
                    : items->items.icon(flash_bitmap(bitmap));
}

bool monopage_item_submenu(monopage_items* items, const char* label, monopage_menu_screen screen) {
  if (items == nullptr || !items->items.submenu(items->text(label), CMenu::list_items))
    return false;
  CMenu& owner = items->owner();
  owner.screens[owner.menu.depth()] = screen;
  return true;
}

bool monopage_item_back(monopage_items* items, const char* label) {
  return items != nullptr && items->items.back(items->text(label));
}

bool monopage_item_action(monopage_items* items, const char* label) {
  return items != nullptr && items->items.action(items->text(label));
}

bool monopage_item_confirm(monopage_items* items, const char* label, const char* answers) {
  return items != nullptr && items->items.confirm(items->text(label), items->text(answers));
}

void monopage_item_value(monopage_items* items, const char* label, const char* text) {
  if (items != nullptr) items->items.value(items->text(label), text);
}

monopage_change monopage_item_toggle(monopage_items* items, const char* label, bool* flag) {
  if (items == nullptr || flag == nullptr) return {};
  return change_to_c(items->items.toggle(items->text(label), *flag));
}

monopage_change monopage_item_toggle_u8(monopage_items* items, const char* label, uint8_t* flag) {
  if (items == nullptr || flag == nullptr) return {};
  return change_to_c(items->items.toggle(items->text(label), *flag));
}

monopage_change monopage_item_choice(monopage_items* items, const char* label, uint8_t* index,
                                     const char* options) {
  if (items == nullptr || index == nullptr) return {};
  return change_to_c(items->items.choice(items->text(label), *index, items->text(options)));
}

monopage_change monopage_item_number(monopage_items* items, const char* label, int* variable,
                                     int minimum, int maximum, const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_i8(monopage_items* items, const char* label, int8_t* variable,
                                        int8_t minimum, int8_t maximum,
                                        const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_u8(monopage_items* items, const char* label, uint8_t* variable,
                                        uint8_t minimum, uint8_t maximum,
                                        const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_i16(monopage_items* items, const char* label,
                                         int16_t* variable, int16_t minimum, int16_t maximum,
                                         const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_u16(monopage_items* items, const char* label,
                                         uint16_t* variable, uint16_t minimum, uint16_t maximum,
                                         const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_i32(monopage_items* items, const char* label,
                                         int32_t* variable, int32_t minimum, int32_t maximum,
                                         const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_u32(monopage_items* items, const char* label,
                                         uint32_t* variable, uint32_t minimum, uint32_t maximum,
                                         const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_i64(monopage_items* items, const char* label,
                                         int64_t* variable, int64_t minimum, int64_t maximum,
                                         const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_number_u64(monopage_items* items, const char* label,
                                         uint64_t* variable, uint64_t minimum, uint64_t maximum,
                                         const monopage_number_style* style) {
  return list_number(items, label, variable, minimum, maximum, style);
}

monopage_change monopage_item_text(monopage_items* items, const char* label, char* buffer,
                                   size_t size, const char* alphabet) {
  if (items == nullptr) return {};
  return change_to_c(items->items.text(items->text(label), buffer, size, items->text(alphabet)));
}

bool monopage_item_custom(monopage_items* items, const char* label, monopage_draw_item draw,
                          void* context) {
  return items != nullptr &&
         items->items.custom(items->text(label), [=](Canvas& canvas, Rect area) {
           if (draw != nullptr)
             draw(context, reinterpret_cast<monopage_canvas*>(&canvas),
                  {area.x, area.y, area.width, area.height});
         });
}
