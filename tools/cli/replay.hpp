#pragma once

#include "cli/command.hpp"

// The commands that are about the simulator.
namespace monopage::cli {

Command replay_command();
Command panels_command();

}  // namespace monopage::cli
