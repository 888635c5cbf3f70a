#include <doctest/doctest.h>

#include <monopage/keys.hpp>
#include <vector>

#include "support/random.hpp"

namespace monopage::test {
namespace {

using KeyTimes = std::vector<std::pair<int, Key>>;

/// Calls `update` each millisecond, while the clock wraps around. The button is down from 100 ms
/// for `held_ms`, and bounces for the 6 ms before each change.
KeyTimes keys_of(PushButton button, int held_ms) {
  KeyTimes keys;
  for (int time = 0; time != held_ms + 2000; ++time) {
    const int to_change = (time < 100 ? 100 : 100 + held_ms) - time;
    const bool bounces = to_change > 0 && to_change <= 6 && to_change % 2 == 0;
    const Key key = button.update((time >= 100 && time < 100 + held_ms) != bounces,
                                  static_cast<std::uint32_t>(time - 110));
    if (key != Key::none) keys.emplace_back(time - 100, key);
  }
  return keys;
}

void set_phase(RotaryEncoder& encoder, int changes) {
  const int phase = changes & 3;
  encoder.update(phase == 0 || phase == 3, phase < 2);
}

int clicks_of(RotaryEncoder& encoder) {
  int clicks = 0;
  for (Key key; (key = encoder.take()) != Key::none;) clicks += key == Key::clockwise ? 1 : -1;
  return clicks;
}

}  // namespace

TEST_CASE("a button gives its key once it has stopped bouncing, and ignores a spike") {
  CHECK(keys_of(PushButton(Key::up), 100) == KeyTimes{{20, Key::up}});
  CHECK(keys_of(PushButton(Key::up), 15).empty());
  CHECK(keys_of(PushButton(Key::select), 70000) == KeyTimes{{20, Key::select}});
  CHECK(keys_of(PushButton(Key::back), 3000) == KeyTimes{{20, Key::back}});
}

TEST_CASE("a button that is held repeats ever faster") {
  const KeyTimes keys = keys_of(PushButton(Key::down), 4000);
  CHECK(keys.at(1).first == 420);
  CHECK(keys.at(2).first == 580);
  for (std::size_t index = 2; index != keys.size(); ++index) {
    const int pause = keys[index].first - keys[index - 1].first;
    if (keys[index].first < 3990) CHECK(pause <= keys[index - 1].first - keys[index - 2].first);
    if (keys[index].first > 2000 && keys[index].first < 3990) CHECK(pause == 20);
  }
  CHECK(keys.back().first > 3950);
  CHECK(keys.back().first < 4000);
}

TEST_CASE("a button with a long key gives one key or the other") {
  const PushButton button(Key::select, Key::back);
  CHECK(keys_of(button, 500) == KeyTimes{{520, Key::select}});
  CHECK(keys_of(button, 70000) == KeyTimes{{620, Key::back}});
}

TEST_CASE("an encoder counts clicks however it bounces or turns back") {
  for (const auto& [detent, per_click] :
       {std::pair(Detent::four_changes, 4), std::pair(Detent::two_changes, 2),
        std::pair(Detent::one_change, 1)}) {
    Random random(1);
    RotaryEncoder encoder(detent);
    set_phase(encoder, 0);
    int changes = 0, clicks = 0;
    for (int round = 0; round != 3000; ++round) {
      changes += random.between(0, 2) != 0 ? (round < 1500 ? 1 : -1) : (round < 1500 ? -1 : 1);
      set_phase(encoder, changes);
      if (changes % per_click != 0 || !random.one_in(5)) continue;
      clicks += clicks_of(encoder);
      REQUIRE(clicks == changes / per_click);
    }
  }
}

TEST_CASE("an encoder recovers from a first reading that was taken too early") {
  RotaryEncoder encoder;
  for (int changes : {2, 3, 4, 5, 6, 7, 8}) set_phase(encoder, changes);
  CHECK(clicks_of(encoder) == 1);
  for (int changes : {3, 2, 1, 0}) set_phase(encoder, changes);
  CHECK(clicks_of(encoder) == -1);
}

TEST_CASE("an encoder is clockwise when a leads, bears a missed change, and keeps 127 clicks") {
  RotaryEncoder encoder;
  encoder.update(true, true);
  encoder.update(false, true);
  encoder.update(true, false);
  encoder.update(true, true);
  CHECK(clicks_of(encoder) == 1);
  for (int changes = 0; changes >= -4 * 127; --changes) set_phase(encoder, changes);
  CHECK(clicks_of(encoder) == -127);
}

}  // namespace monopage::test
