#include <monopage/keys.hpp>

#include "../kernels/numbers.hpp"

namespace monopage {
namespace detail {
namespace {

constexpr uint16_t bounce_ms = 20;
constexpr uint16_t long_press_ms = 600;
constexpr uint16_t first_repeat_ms = 400;
constexpr uint16_t slowest_repeat_ms = 160;
constexpr uint16_t fastest_repeat_ms = 20;

}  // namespace
}  // namespace detail

Key PushButton::update(bool is_down, uint32_t now_ms) {
  const auto now = static_cast<uint16_t>(now_ms);
  if (is_down != level_) level_at_ = now;
  level_ = is_down;
  if (is_down == is_held_) return while_held(now);
  if (static_cast<uint16_t>(now - level_at_) < detail::bounce_ms) return Key::none;

  is_held_ = is_down;
  key_at_ = now;
  if (long_key_ == Key::none) {
    const bool repeats = is_down && key_ != Key::select && key_ != Key::back;
    pause_ms_ = repeats ? detail::first_repeat_ms : 0;
    return is_down ? key_ : Key::none;
  }
  const bool was_short = pause_ms_ != 0;
  pause_ms_ = is_down ? detail::long_press_ms : 0;
  return was_short ? key_ : Key::none;
}

Key PushButton::while_held(uint16_t now_ms) {
  if (pause_ms_ == 0 || static_cast<uint16_t>(now_ms - key_at_) < pause_ms_) return Key::none;
  if (long_key_ != Key::none) {
    pause_ms_ = 0;
    return long_key_;
  }
  key_at_ = now_ms;
  const auto shorter = static_cast<uint16_t>(pause_ms_ - pause_ms_ / 8);
  pause_ms_ = detail::greater(detail::lesser(shorter, detail::slowest_repeat_ms),
                              detail::fastest_repeat_ms);
  return key_;
}

void RotaryEncoder::update(bool a, bool b) {
  // Clockwise, the levels of a and b go 11, 01, 00, 10.
  const auto phase = static_cast<uint8_t>((b ? 0 : 2) + (a != b ? 1 : 0));
  const unsigned step = (phase + 4U - phase_) % 4;
  phase_ = phase;
  // A step of 2 means that a change was missed, so its direction is not known.
  if (step % 2 != 0) changes_ = static_cast<int8_t>(changes_ + (step == 1 ? 1 : -1));

  const int per_click = 4 >> static_cast<uint8_t>(detent_);
  if ((phase & (per_click - 1)) != 0) {
    // Only missed changes can keep a turning encoder from its clicks. They must not add up.
    changes_ = static_cast<int8_t>(changes_ % 4);
    return;
  }
  if (!has_rested_) changes_ = 0;
  has_rested_ = true;
  if (2 * changes_ >= per_click) clicks_ = static_cast<uint8_t>(clicks_ + 1);
  if (2 * changes_ <= -per_click) clicks_ = static_cast<uint8_t>(clicks_ - 1);
  changes_ = 0;
}

Key RotaryEncoder::take() {
  const auto waiting = static_cast<uint8_t>(clicks_ - taken_);
  if (waiting == 0) return Key::none;
  taken_ = static_cast<uint8_t>(waiting < 128 ? taken_ + 1 : taken_ - 1);
  return waiting < 128 ? Key::clockwise : Key::anticlockwise;
}

}  // namespace monopage
