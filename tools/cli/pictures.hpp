#pragma once

#include "cli/command.hpp"

namespace monopage::cli {

Command image_command();
Command decode_command();

}  // namespace monopage::cli
