#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <vector>

// A command is a row of data. The parser, --help, the man page and completion are made from it.
namespace monopage::cli {

constexpr const char* program_summary = "Pictures and fonts for monochrome page-RAM displays";

enum class Count {
  once,
  many,
  list,  ///< An option that may be repeated, and takes every word up to the next option
};

struct Option {
  std::string name;   ///< Without its dashes
  std::string value;  ///< What help calls the value, such as `FILE`; empty for a switch
  std::string help;
  std::vector<std::string> choices{};  ///< For help and completion; the command checks the value
  Count count = Count::once;
  char letter = 0;
};

struct Operand {
  std::string name{};  ///< What help calls it; empty when the command takes none
  std::string help{};
  Count count = Count::once;
};

/// What the user gave, in UTF-8.
struct Arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::vector<std::string>> options;  ///< Only those given, by name
  std::vector<std::string> words;                           ///< All that follows the program's name

  bool has(const std::string& name) const { return options.contains(name); }
  std::vector<std::string> values(const std::string& name) const {
    return has(name) ? options.at(name) : std::vector<std::string>{};
  }
  std::string value(const std::string& name, const std::string& otherwise = "") const {
    return has(name) ? options.at(name).back() : otherwise;
  }
};

struct Command {
  std::string name;
  std::string summary;
  Operand operand;
  std::vector<Option> options;
  std::vector<std::string> examples;
  void (*run)(const Arguments& arguments);
};

/// A command line that makes no sense: exit status 2. Bad input is a host::Error: status 1.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Every command, in the order of --help.
std::vector<Command> all_commands();

/// Messages on standard error.
void warn(const std::string& message);
void note(const std::string& message);

}  // namespace monopage::cli
