// Turning the levels of pins into the keys of a menu. Nothing here reads a pin or a clock.
#pragma once

#include <stdint.h>

namespace monopage {

/// `up` and `down` move in a list, and `up` makes a number larger. `clockwise` moves down in a
/// list, but also makes a number larger, as people expect of a knob. `none` does nothing.
enum class Key : uint8_t { none, up, down, clockwise, anticlockwise, select, back };

/// One button. A level counts once it has lasted for 20 ms.
///
///     PushButton down(Key::down);
///     menu.press(down.update(digitalRead(2) == LOW, millis()));
class PushButton {
 public:
  /// Gives `key` when pressed. Any key but `select` and `back` repeats after 400 ms: first every
  /// 160 ms, and after two seconds every 20 ms.
  ///
  /// With a `long_key`, it gives that once the button has been held for 600 ms. A shorter press
  /// gives `key` when it ends, and nothing repeats.
  constexpr explicit PushButton(Key key, Key long_key = Key::none)
      : key_(key), long_key_(long_key) {}

  /// Call this every few milliseconds, with a clock that may wrap around. Returns a key or `none`.
  Key update(bool is_down, uint32_t now_ms);

 private:
  Key while_held(uint16_t now_ms);

  Key key_;
  Key long_key_;
  bool level_ = false;     ///< At the last call
  bool is_held_ = false;   ///< The level that counts
  uint16_t level_at_ = 0;  ///< When `level_` changed
  uint16_t key_at_ = 0;    ///< When the press began, or last repeated
  uint16_t pause_ms_ = 0;  ///< From `key_at_` to the next key. 0 if none is due
};

/// How many changes of its two pins an encoder makes from one click to the next.
enum class Detent : uint8_t { four_changes, two_changes, one_change };

/// A rotary encoder. Bouncing contacts cancel out, so it needs no clock.
///
///     encoder.update(digitalRead(2), digitalRead(3));  // In an interrupt on each change
///     menu.press(encoder.take());                      // In the main loop
class RotaryEncoder {
 public:
  constexpr explicit RotaryEncoder(Detent detent = Detent::four_changes) : detent_(detent) {}

  /// Call this once when the pins have settled, and then on every change of a pin, or at least once
  /// a millisecond. Turning is clockwise if `a` changes before `b`. If the pins are low at a click,
  /// pass their opposites.
  void update(bool a, bool b);

  /// Returns the next click, or `none`. Up to 127 clicks wait their turn. An interrupt handler may
  /// call `update` at any time.
  Key take();

 private:
  Detent detent_;
  uint8_t phase_ = 0;        ///< 0 to 3, counted clockwise from both pins high
  bool has_rested_ = false;  ///< Until then, the pins may still be rising after power-on
  int8_t changes_ = 0;       ///< Since the last click
  // These two wrap around. Each is one byte and has one writer, so no lock is needed.
  volatile uint8_t clicks_ = 0;
  uint8_t taken_ = 0;
};

}  // namespace monopage
