#include <cstdio>
#include <exception>
#include <new>

#include "cli/command.hpp"
#include "cli/parser.hpp"

namespace monopage::cli {

void note(const std::string& message) {
  std::fprintf(stderr, "monopage: %s\n", message.c_str());
}

void warn(const std::string& message) {
  note("warning: " + message);
}

}  // namespace monopage::cli

int main(int argc, char** argv) {
  namespace cli = monopage::cli;
  try {
    cli::dispatch(cli::all_commands(), {argv + 1, argv + argc});
    return 0;
  } catch (const cli::UsageError& error) {
    std::fprintf(stderr, "monopage: error: %s\nRun with --help to see the usage.\n", error.what());
    return 2;
  } catch (const std::bad_alloc&) {
    std::fputs("monopage: error: out of memory\n", stderr);
    return 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "monopage: error: %s\n", error.what());
    return 1;
  }
}
