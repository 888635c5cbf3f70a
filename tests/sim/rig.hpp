#pragma once

#include <doctest/doctest.h>
#include <monopage/sim/sim.hpp>
#include <sstream>
#include <string>
#include <vector>

namespace monopage::sim::testing {

using Bytes = std::vector<std::uint8_t>;

/// `"AE 40"` as bytes.
inline Bytes bytes_of(const std::string& hex) {
  Bytes bytes;
  std::istringstream words(hex);
  for (unsigned byte = 0; words >> std::hex >> byte;) {
    bytes.push_back(static_cast<std::uint8_t>(byte));
  }
  return bytes;
}

/// The places of the pixels that are on, in reading order: `"3,0 4,1"`.
inline std::string dots_of(const host::Picture& picture) {
  std::string text;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (!picture.pixel(x, y)) continue;
      text += (text.empty() ? "" : " ") + std::to_string(x) + "," + std::to_string(y);
    }
  }
  return text;
}

inline int count_of(const host::Picture& picture) {
  int count = 0;
  for (const char pixel : to_text(picture)) count += pixel == '#' ? 1 : 0;
  return count;
}

/// A module with clear RAM, spoken to in hexadecimal.
struct Rig : Module {
  template <typename Which>
  explicit Rig(const Which& panel, Mode mode = Mode::strict)
      : Module(panel, {.mode = mode, .ram = InitialRam::clear}) {}

  Rig& send(const std::string& hex, std::uint8_t chips = 1) {
    const Bytes bytes = bytes_of(hex);
    REQUIRE(command(chips, bytes.data(), bytes.size()) == Status::ok);
    return *this;
  }
  Rig& put(const std::string& hex, std::uint8_t chips = 1) {
    const Bytes bytes = bytes_of(hex);
    REQUIRE(data(chips, bytes.data(), bytes.size()) == Status::ok);
    return *this;
  }
  Bytes get(std::size_t count, std::uint8_t chips = 1) {
    Bytes bytes(count);
    REQUIRE(read_data(chips, bytes.data(), count) == Status::ok);
    return bytes;
  }
  /// `count` bytes, after the dummy read.
  Bytes get_after_dummy(std::size_t count) {
    get(1);
    return get(count);
  }
  int status(std::uint8_t chips = 1) {
    std::uint8_t byte = 0;
    REQUIRE(read_status(chips, byte) == Status::ok);
    return byte;
  }
  void pulse_reset() {
    set_reset(ResetLine::held);
    delay_ms(1);
    set_reset(ResetLine::released);
    delay_ms(1);
  }

  std::string dots() const { return dots_of(glass()); }
  std::string faults() const { return to_text(violations()); }

  /// Checks that there is a violation and that all are of `rule` and hold `words`; forgets them.
  void expect(Rule rule, const std::string& words = "") {
    INFO("expected '", words, "', found: ", faults());
    CHECK_FALSE(violations().empty());
    for (const Violation& violation : violations()) {
      CHECK(violation.rule == rule);
      CHECK(violation.message.find(words) != std::string::npos);
    }
    clear_history();
  }
  void expect_clean() const {
    INFO(faults());
    CHECK(violations().empty());
  }
};

}  // namespace monopage::sim::testing
