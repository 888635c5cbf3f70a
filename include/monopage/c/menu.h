/* Menus. See docs/menus.md.
 *
 *     static void top(monopage_items* items) {
 *       monopage_item_number(items, "亮度", &level, 0, 100, NULL);
 *       if (monopage_item_action(items, "保存")) save();
 *     }
 *     monopage_menu_init(&menu, top, &ui_font, NULL); */
#pragma once

#include "bitmap.h"
#include "keys.h"
#include "text.h"

MONOPAGE_DETAIL_BEGIN

/** A screen's function lists its items by calling the `monopage_item_` functions, in order. It runs
 * several times for each key and each drawing. A result is true in only one of those runs, and
 * never in a drawing. `items` is valid only during the call. */
typedef struct monopage_items monopage_items;
typedef void (*monopage_menu_screen)(monopage_items* items);

typedef struct monopage_menu {
  union {
    unsigned char room[52 * sizeof(void*) + 72];
    void* pointer;
    unsigned long long number;
  } detail;
} monopage_menu;

/** The number of screens that can be open at once, with the first. */
#define MONOPAGE_MENU_MAX_DEPTH 6

/** What a key did to an item's variable. */
typedef struct monopage_change {
  bool changed;   /**< The variable has a new value. Cancelling an edit may change it back */
  bool confirmed; /**< The user has accepted a value that differs from the old one: time to save */
} monopage_change;

typedef struct monopage_key_result {
  bool changed; /**< As in `monopage_change`, for whichever item took the key */
  bool confirmed;
  bool has_left; /**< The user went back from the first screen. The menu stays as it is */
} monopage_key_result;

/** Screens get `context` from `monopage_items_context`. */
monopage_status monopage_menu_init(monopage_menu* menu, monopage_menu_screen first,
                                   const monopage_font* font, void* context);

monopage_key_result monopage_menu_press(monopage_menu* menu, monopage_key key);

/** Replaces the whole picture, or an area. It changes no variable and runs no action. */
monopage_status monopage_menu_draw(monopage_menu* menu, monopage_canvas* canvas);
monopage_status monopage_menu_draw_area(monopage_menu* menu, monopage_canvas* canvas, int x, int y,
                                        int width, int height);

/** Lets time pass. Call it after any keys and before drawing, with a clock that may wrap around.
 * Returns whether the menu needs drawing again. A menu also works without it. */
bool monopage_menu_update(monopage_menu* menu, uint32_t now_ms);

/** The index of the chosen item among those of its screen, after the last key. */
unsigned monopage_menu_cursor(const monopage_menu* menu);
/** 0 on the first screen. */
int monopage_menu_depth(const monopage_menu* menu);
bool monopage_menu_is_editing(const monopage_menu* menu);

void* monopage_items_context(const monopage_items* items);

/** Says whether the titles, labels, options, answers, units and alphabets that follow in this
 * function are declared MONOPAGE_FLASH or PROGMEM, or made by PSTR. At first they are not. */
void monopage_items_in_flash(monopage_items* items, bool in_flash);

/** A heading that does not scroll. It comes before the items. It is left out where only one row
 * fits. */
void monopage_item_title(monopage_items* items, const char* text);
/** Draws `bitmap` at the left of the next item. */
void monopage_item_icon(monopage_items* items, const monopage_bitmap* bitmap);

/** Opens `screen`, unless the menu is at its greatest depth. True when it has. */
bool monopage_item_submenu(monopage_items* items, const char* label, monopage_menu_screen screen);
/** Does what the key BACK does. True when it is selected. */
bool monopage_item_back(monopage_items* items, const char* label);
/** True when it is selected. */
bool monopage_item_action(monopage_items* items, const char* label);
/** An action that asks first. `answers` has two lines, as in "No\nYes". True when the second is
 * selected. */
bool monopage_item_confirm(monopage_items* items, const char* label, const char* answers);

/** Shows `text`, which is in RAM and cannot be edited. */
void monopage_item_value(monopage_items* items, const char* label, const char* text);

/** Each change is confirmed at once. */
monopage_change monopage_item_toggle(monopage_items* items, const char* label, bool* flag);
monopage_change monopage_item_toggle_u8(monopage_items* items, const char* label, uint8_t* flag);
/** `index` chooses one of the lines of `options`. */
monopage_change monopage_item_choice(monopage_items* items, const char* label, uint8_t* index,
                                     const char* options);

/** A null pointer is the same as all zeros. */
typedef struct monopage_number_style {
  uint32_t step;    /**< 0 counts as 1 */
  uint8_t decimals; /**< With 1, 235 shows as 23.5 */
  const char* unit;
  bool wrapping; /**< A key at one limit goes to the other */
} monopage_number_style;

/** Edits an integer. One that starts outside its limits is brought within them by the first step,
 * or by confirming. */
monopage_change monopage_item_number(monopage_items* items, const char* label, int* variable,
                                     int minimum, int maximum, const monopage_number_style* style);
monopage_change monopage_item_number_i8(monopage_items* items, const char* label, int8_t* variable,
                                        int8_t minimum, int8_t maximum,
                                        const monopage_number_style* style);
monopage_change monopage_item_number_u8(monopage_items* items, const char* label, uint8_t* variable,
                                        uint8_t minimum, uint8_t maximum,
                                        const monopage_number_style* style);
monopage_change monopage_item_number_i16(monopage_items* items, const char* label,
                                         int16_t* variable, int16_t minimum, int16_t maximum,
                                         const monopage_number_style* style);
monopage_change monopage_item_number_u16(monopage_items* items, const char* label,
                                         uint16_t* variable, uint16_t minimum, uint16_t maximum,
                                         const monopage_number_style* style);
monopage_change monopage_item_number_i32(monopage_items* items, const char* label,
                                         int32_t* variable, int32_t minimum, int32_t maximum,
                                         const monopage_number_style* style);
monopage_change monopage_item_number_u32(monopage_items* items, const char* label,
                                         uint32_t* variable, uint32_t minimum, uint32_t maximum,
                                         const monopage_number_style* style);
monopage_change monopage_item_number_i64(monopage_items* items, const char* label,
                                         int64_t* variable, int64_t minimum, int64_t maximum,
                                         const monopage_number_style* style);
monopage_change monopage_item_number_u64(monopage_items* items, const char* label,
                                         uint64_t* variable, uint64_t minimum, uint64_t maximum,
                                         const monopage_number_style* style);

/** Edits a string of up to 32 bytes, one character after another. `buffer` has `size` bytes, with
 * the final zero, and changes only when the edit is confirmed. Each character is chosen from
 * `alphabet`, or from all of ASCII if that is null, and selecting the end mark confirms. */
monopage_change monopage_item_text(monopage_items* items, const char* label, char* buffer,
                                   size_t size, const char* alphabet);

typedef void (*monopage_draw_item)(void* context, monopage_canvas* canvas, monopage_rect area);

/** An action with a picture: `draw` fills what the label leaves of the row. */
bool monopage_item_custom(monopage_items* items, const char* label, monopage_draw_item draw,
                          void* context);

MONOPAGE_DETAIL_END
