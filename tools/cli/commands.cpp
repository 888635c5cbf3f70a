#include "cli/command.hpp"

namespace monopage::cli {

std::vector<Command> all_commands() {
  return {};
}

}  // namespace monopage::cli
