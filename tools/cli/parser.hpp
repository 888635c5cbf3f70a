#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace monopage::cli {

/// Runs the command that `words` names, or prints the help they ask for. Throws UsageError.
void dispatch(const std::vector<Command>& commands, const std::vector<std::string>& words);

}  // namespace monopage::cli
