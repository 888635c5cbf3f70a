#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <memory>

namespace monopage::cli {

/// Once it has lasted a second, shows the present step and the time on standard error, if that is
/// a terminal. It erases its line at the end. Nothing else may write there meanwhile.
class Progress {
 public:
  /// Each `step` is a string literal. The work is on `count` files.
  explicit Progress(const char* step, std::size_t count = 1);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void begin(const char* step, std::size_t index = 0) {
    step_ = step;
    index_ = index;
  }

 private:
  class Ticker;  // On a thread of its own, since the decoders of pictures do not call back

  void show();

  std::atomic<const char*> step_;
  std::atomic<std::size_t> index_ = 0;
  std::size_t count_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::size_t line_width_ = 0;
  std::unique_ptr<Ticker> ticker_;
};

}  // namespace monopage::cli
