/* Turning the levels of pins into the keys of a menu. Nothing here reads a pin or a clock. */
#pragma once

#include "types.h"

MONOPAGE_DETAIL_BEGIN

/** UP makes a number larger. CLOCKWISE moves down in a list, but also makes a number larger. */
typedef uint8_t monopage_key;
enum {
  MONOPAGE_KEY_NONE,
  MONOPAGE_KEY_UP,
  MONOPAGE_KEY_DOWN,
  MONOPAGE_KEY_CLOCKWISE,
  MONOPAGE_KEY_ANTICLOCKWISE,
  MONOPAGE_KEY_SELECT,
  MONOPAGE_KEY_BACK
};

/** One button. A level counts once it has lasted for 20 ms. */
typedef struct monopage_push_button {
  MONOPAGE_DETAIL_ROOM(0, 16);
} monopage_push_button;

/** If `long_key` is MONOPAGE_KEY_NONE, the button gives `key` when pressed, and repeats it ever
 * faster unless it is SELECT or BACK. Otherwise it gives `long_key` after 600 ms, or `key` when a
 * shorter press ends. */
void monopage_push_button_init(monopage_push_button* button, monopage_key key,
                               monopage_key long_key);
/** Call this every few milliseconds, with a clock that may wrap around. */
monopage_key monopage_push_button_update(monopage_push_button* button, bool is_down,
                                         uint32_t now_ms);

/** How many changes of its two pins an encoder makes from one click to the next. */
typedef uint8_t monopage_detent;
enum { MONOPAGE_DETENT_FOUR_CHANGES, MONOPAGE_DETENT_TWO_CHANGES, MONOPAGE_DETENT_ONE_CHANGE };

typedef struct monopage_rotary_encoder {
  MONOPAGE_DETAIL_ROOM(0, 12);
} monopage_rotary_encoder;

void monopage_rotary_encoder_init(monopage_rotary_encoder* encoder, monopage_detent detent);
/** Call this once when the pins have settled, and then on every change of a pin, or at least once a
 * millisecond. Turning is clockwise if `a` changes before `b`. If the pins are low at a click, pass
 * their opposites. An interrupt handler may call it at any time. */
void monopage_rotary_encoder_update(monopage_rotary_encoder* encoder, bool a, bool b);
/** Returns the next click, or MONOPAGE_KEY_NONE. Up to 127 clicks wait their turn. */
monopage_key monopage_rotary_encoder_take(monopage_rotary_encoder* encoder);

MONOPAGE_DETAIL_END
