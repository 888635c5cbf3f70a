// manual-writer man|bash|zsh|fish: prints the man page or a shell's completion, made from the same
// rows as the parser.
#include <cstdio>
#include <exception>
#include <initializer_list>
#include <map>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "program/commands.hpp"

namespace monopage::manual {
namespace {

using command::Command;
using command::Count;
using command::is_path;
using command::Option;
using Commands = std::vector<Command>;
using Words = std::vector<std::string>;

std::string joined(const Words& words, const std::string& between) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : between) + word;
  return text;
}

std::string replaced(const std::string& text,
                     std::initializer_list<std::pair<char, const char*>> replacements) {
  std::string result;
  for (const char byte : text) {
    std::string piece(1, byte);
    for (const auto& [from, to] : replacements) {
      if (byte == from) piece = to;
    }
    result += piece;
  }
  return result;
}

/// Appends the pieces and ends the line.
void add_line(std::string& text, std::initializer_list<std::string_view> pieces) {
  for (const std::string_view piece : pieces) text += piece;
  text += '\n';
}

std::vector<Option> options_of(const Command& command) {
  std::vector<Option> options = command.options;
  options.push_back({"help", "", "Print the usage", {}, Count::once, 'h'});
  return options;
}

Words spellings(const Option& option) {
  Words names{"--" + option.name};
  if (option.letter != 0) names.insert(names.begin(), {'-', option.letter});
  return names;
}

std::string roff(const std::string& text) {
  return "\\&" + replaced(text, {{'\\', "\\e"}, {'-', "\\-"}, {'\'', "\\(aq"}, {'"', "\\(dq"}});
}

std::string synopsis(const Command& command) {
  std::string text = "\\fBmonopage " + command.name + "\\fR";
  if (!command.options.empty()) text += " [\\fIOPTION\\fR]...";
  if (!command.operand.name.empty()) text += " \\fI" + command.operand.name + "\\fR";
  return text + (command.operand.count == Count::many ? "..." : "");
}

void describe_in_roff(std::string& page, const Command& command) {
  add_line(page, {".SS ", command.name, "\n", roff(command.summary), "."});
  if (!command.operand.name.empty()) {
    add_line(page, {".TP\n\\fI", command.operand.name, "\\fR\n", roff(command.operand.help), "."});
  }
  for (const Option& option : command.options) {
    const std::string value = option.value.empty() ? "" : " \\fI" + roff(option.value) + "\\fR";
    add_line(page, {".TP\n\\fB", roff(joined(spellings(option), ", ")), "\\fR", value,
                    option.count == Count::list ? "..." : ""});
    add_line(page, {roff(option.help), option.choices.empty() ? "" : ": ",
                    roff(joined(option.choices, ", ")), "."});
    if (option.count != Count::once) add_line(page, {"It may be given more than once."});
  }
  if (command.examples.empty()) return;
  add_line(page, {".PP\nExamples:\n.RS\n.nf"});
  for (const std::string& example : command.examples) add_line(page, {roff(example)});
  add_line(page, {".fi\n.RE"});
}

std::string man_page(const Commands& commands) {
  std::string page;
  add_line(page, {".\\\" -*- coding: UTF-8 -*-\n.TH MONOPAGE 1 \"\" \"monopage " MONOPAGE_VERSION
                  "\"\n.nh\n.ad l"});
  add_line(page, {".SH NAME\nmonopage \\- ", program::summary, "\n.SH SYNOPSIS"});
  for (const Command& command : commands) add_line(page, {synopsis(command), "\n.br"});
  add_line(page, {"\\fBmonopage\\fR [\\fICOMMAND\\fR] \\fB\\-\\-help\\fR\n.br\n"
                  "\\fBmonopage \\-\\-version\\fR | \\fB\\-\\-licences\\fR\n.SH COMMANDS"});
  for (const Command& command : commands) describe_in_roff(page, command);
  add_line(page, {".SH EXIT STATUS\n0 when done, 1 for bad input, and 2 for bad usage.\n"
                  "Output appears whole or not at all.\n"
                  ".SH SEE ALSO\nThe manual, in\n.I share/doc/monopage\n"
                  "below the prefix of the installation."});
  return page;
}

std::string single_quoted(const std::string& text) {
  return "'" + replaced(text, {{'\'', "'\\''"}}) + "'";
}

std::string bash_completion(const Commands& commands) {
  std::string script = R"(# Completion of monopage for bash.
_monopage() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words='' paths=''
  # Bash makes three words of --option=value.
  [[ $current != = ]] || current=''
  [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
  local subject="${COMP_WORDS[1]} $previous $current"
  ((COMP_CWORD > 1)) || subject=''
  case $subject in
)";
  const auto add_case = [&script](const std::string& pattern, const Words& words, bool paths) {
    add_line(script, {"    ", pattern, ") words=", single_quoted(joined(words, " ")),
                      paths ? " paths=yes" : "", " ;;"});
  };
  Words first_words{"--help", "--licences", "--version"};
  for (const Command& command : commands) {
    first_words.push_back(command.name);
    Words names;
    bool takes_paths = is_path(command.operand.name);
    for (const Option& option : options_of(command)) {
      names.push_back("--" + option.name);
      takes_paths = takes_paths || (option.count == Count::list && is_path(option.value));
      if (option.value.empty()) continue;
      for (const std::string& name : spellings(option)) {
        add_case(single_quoted(joined({command.name, name, ""}, " ")) + "*", option.choices,
                 is_path(option.value));
      }
    }
    add_case(single_quoted(command.name + " ") + "*' -'*", names, false);
    add_case(single_quoted(command.name + " ") + "*", {}, takes_paths);
  }
  add_case("''", first_words, false);
  return script + R"(  esac
  local word IFS=$' \t\n'
  COMPREPLY=()
  for word in $words; do
    [[ $word != "$current"* ]] || COMPREPLY+=("$word")
  done
  if [[ $paths ]]; then
    compopt -o filenames 2>/dev/null
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$current")
  fi
}
complete -F _monopage monopage
)";
}

std::string zsh_action(const std::string& value, const Words& choices) {
  if (choices.empty()) return is_path(value) ? "_files" : " ";
  const std::string words = joined(choices, " ");
  return is_path(value) ? "{compadd " + words + "; _files}" : "(" + words + ")";
}

std::string zsh_completion(const Commands& commands) {
  const auto escaped = [](const std::string& text) {
    return replaced(text, {{'\\', "\\\\"}, {':', "\\:"}, {'[', "\\["}, {']', "\\]"}});
  };
  std::string script = "#compdef monopage\nif ((CURRENT == 2)); then\n  local -a names=(\n";
  for (const Command& command : commands) {
    add_line(script, {"    ", single_quoted(command.name + ":" + command.summary)});
  }
  script +=
      "  )\n  _describe command names || compadd -- --help --licences --version\n  return\nfi\n";
  script += "shift words\n((CURRENT--))\ncase $words[1] in\n";
  for (const Command& command : commands) {
    Words specs;
    for (const Option& option : options_of(command)) {
      for (const std::string& name : spellings(option)) {
        std::string spec = (option.count == Count::once ? "" : "*") + name;
        if (!option.value.empty()) spec += name.size() == 2 ? "+" : "=";
        spec += "[" + escaped(option.help) + "]";
        if (!option.value.empty()) {
          spec += ":" + option.value + ":" + escaped(zsh_action(option.value, option.choices));
        }
        specs.push_back(single_quoted(spec));
      }
    }
    if (!command.operand.name.empty()) {
      specs.push_back(single_quoted((command.operand.count == Count::many ? "*:" : ":") +
                                    command.operand.name + ":" +
                                    zsh_action(command.operand.name, {})));
    }
    add_line(script, {"  ", command.name, ") _arguments ", joined(specs, " \\\n    "), " ;;"});
  }
  return script + "esac\n";
}

std::string fish_completion(const Commands& commands) {
  const auto quoted = [](const std::string& text) {
    return "'" + replaced(text, {{'\\', "\\\\"}, {'\'', "\\'"}}) + "'";
  };
  const std::string first = "complete -c monopage -n __fish_use_subcommand";
  std::string script = "# Completion of monopage for fish.\n";
  add_line(script, {first, " -f -l help -l licences -l version"});
  for (const Command& command : commands) {
    add_line(script, {first, " -f -a ", command.name, " -d ", quoted(command.summary)});
    const std::string within =
        "complete -c monopage -n " + quoted("__fish_seen_subcommand_from " + command.name);
    if (!is_path(command.operand.name)) add_line(script, {within, " -f"});
    for (const Option& option : options_of(command)) {
      std::string rule = within + " -l " + option.name;
      if (option.letter != 0) rule += std::string(" -s ") + option.letter;
      if (!option.value.empty()) rule += is_path(option.value) ? " -r -F" : " -x";
      if (!option.choices.empty()) rule += " -a " + quoted(joined(option.choices, " "));
      add_line(script, {rule, " -d ", quoted(option.help)});
    }
  }
  return script;
}

}  // namespace
}  // namespace monopage::manual

int main(int argc, char** argv) try {
  namespace manual = monopage::manual;
  const std::map<std::string, std::string (*)(const manual::Commands&)> writers = {
      {"man", manual::man_page},
      {"bash", manual::bash_completion},
      {"zsh", manual::zsh_completion},
      {"fish", manual::fish_completion}};
  if (argc != 2 || !writers.contains(argv[1]))
    throw std::invalid_argument("give man, bash, zsh or fish");
  monopage::host::write_file("-", writers.at(argv[1])(monopage::program::all_commands()));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "manual-writer: %s\n", error.what());
  return 1;
}
