#pragma once

#include <monopage/host/picture.hpp>
#include <string>
#include <vector>

// Pictures of the glass for people. `host::to_pbm` is the exact one.
namespace monopage::sim {

enum class Look {
  yellow_green,  ///< Dark dots on a yellow-green backlight
  blue,          ///< White dots on blue
  oled,          ///< Pale dots on black
};

/// `yellow-green`, `blue` and `oled`, in the order of `Look`.
std::vector<std::string> look_names();
/// Throws host::Error, listing the names, when there is no such look.
Look find_look(const std::string& name);

/// The bytes of a PNG file that looks like a module: a grid of dots inside a margin of four dots.
/// `scale` is the pitch of the dots in pixels; 0 means 5, or less for a very large picture.
/// Throws host::Error when the result would have more than 64 million pixels.
std::string to_png(const host::Picture& picture, Look look = Look::yellow_green, int scale = 0);

struct Frame {
  host::Picture picture;
  unsigned milliseconds;  ///< How long it stays. GIF rounds this to 10 ms, and to 20 ms at least
};

/// The bytes of an animated GIF file that repeats for ever and looks like `to_png`.
/// Throws host::Error unless there is a frame and all frames have one size.
std::string to_gif(const std::vector<Frame>& frames, Look look = Look::yellow_green, int scale = 0);

/// UTF-8 block characters inside a border, two rows of pixels to a line, with no escape codes.
std::string to_terminal(const host::Picture& picture);

}  // namespace monopage::sim
