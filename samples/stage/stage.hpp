// Runs a sample on a simulated module in place of a board.
#pragma once

#include <monopage/keys.hpp>
#include <monopage/monopage.hpp>
#include <monopage/sim/module.hpp>
#include <monopage/sim/render.hpp>
#include <vector>

/// The bus of a sample. On a board this would be one of the library's pin buses.
class Stage : public monopage::sim::Module {
 public:
  using Module::Module;

  /// Lets the picture stand for a while, which makes it a frame of the GIF.
  void pause(unsigned milliseconds);
  const std::vector<monopage::sim::Frame>& frames() const { return frames_; }

 private:
  std::vector<monopage::sim::Frame> frames_;
};

/// For a list of keys to play: u, d, s and b are up, down, select and back. Any other letter is
/// none.
monopage::Key key_of(char letter);

/// Prints the glass that `sample` leaves. If the command line names a file, saves the glass there
/// as a PNG, or as a GIF if the sample paused. Returns the exit status.
int play(int argc, char** argv, const char* panel, monopage::Status (*sample)(Stage& stage));
