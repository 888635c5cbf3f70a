#pragma once

#include <monopage/keys.hpp>
#include <optional>

/// While this exists, keys come at once and are not shown, and the terminal takes escape codes.
class Keyboard {
 public:
  Keyboard();
  ~Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;

  /// Waits up to 20 ms. Gives nothing after Q, Ctrl-C or the end of the input.
  std::optional<monopage::Key> read();
};
