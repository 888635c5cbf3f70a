#include "cli/command.hpp"
#include "cli/replay.hpp"

namespace monopage::cli {

std::vector<Command> all_commands() {
  return {
      replay_command(),
      panels_command(),
  };
}

}  // namespace monopage::cli
