#include <iostream>

#include "cli/command.hpp"

namespace monopage::cli {

void note(const std::string& message) {
  std::cerr << "monopage: " + message + "\n";
}

void warn(const std::string& message) {
  note("warning: " + message);
}

}  // namespace monopage::cli
