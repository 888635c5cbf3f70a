#pragma once

#include <cstddef>
#include <monopage/host/error.hpp>
#include <monopage/sim/module.hpp>
#include <monopage/sim/render.hpp>
#include <string>
#include <vector>

// A trace is text, one bus write a line: `<chip mask in hex> <C|D> <byte in hex>`.
namespace monopage::sim {

std::string to_trace(const std::vector<Write>& writes);

struct Trace {
  std::string file;  ///< For messages
  std::vector<Write> writes;
  std::vector<std::size_t> lines;  ///< Where each write stands in the file
};

/// Blank lines, and comments from `#` on, are passed over. Throws host::Error, with the line and
/// column, at anything else that is not a write.
Trace parse_trace(const std::string& text, const std::string& file);

/// Sends the trace to the module. Each violation goes to `warn` with its line, and the replay goes
/// on. The module's `on_violation` hook is used, and left empty.
void replay(const Trace& trace, Module& module, const host::Warn& warn);

/// As `replay`, and returns the pictures that the glass showed on the way. A trace has no times, so
/// a picture is taken before a byte of RAM is written a second time, when the chips have all moved
/// to a new start line, and at the end. Throws host::Error beyond 10,000 pictures.
std::vector<Frame> replay_frames(const Trace& trace, Module& module, const host::Warn& warn,
                                 unsigned milliseconds_each);

}  // namespace monopage::sim
