#include "cli/command.hpp"
#include "cli/pictures.hpp"
#include "cli/replay.hpp"
#include "cli/typeface.hpp"

namespace monopage::cli {

std::vector<Command> all_commands() {
  return {
      image_command(),  text_command(),   font_command(),  decode_command(),
      replay_command(), panels_command(), fonts_command(),
  };
}

}  // namespace monopage::cli
