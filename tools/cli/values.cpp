#include "cli/values.hpp"

#include <charconv>

namespace monopage::cli {

void refuse_value(const Arguments& arguments, const std::string& option,
                  const std::string& expected) {
  throw UsageError("--" + option + " takes " + expected + ", not '" + arguments.value(option) +
                   "'");
}

std::string either_of(const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) {
    text += (text.empty() ? "" : &name == &names.back() ? " or " : ", ") + name;
  }
  return text;
}

std::optional<int> parse_number(std::string_view text, int least, int most) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || value < least || value > most) {
    return std::nullopt;
  }
  return value;
}

std::optional<convert::Size> parse_size(std::string_view text) {
  for (const std::string_view times : {"x", "X", "*", "×"}) {
    const std::size_t at = text.find(times);
    if (at == std::string_view::npos) continue;
    const auto width = parse_number(text.substr(0, at), 1, convert::largest_side);
    const auto height = parse_number(text.substr(at + times.size()), 1, convert::largest_side);
    if (width && height) return convert::Size{*width, *height};
  }
  return std::nullopt;
}

std::optional<int> number_value(const Arguments& arguments, const std::string& option, int least,
                                int most) {
  if (!arguments.has(option)) return std::nullopt;
  if (const auto value = parse_number(arguments.value(option), least, most)) return value;
  refuse_value(arguments, option,
               "a number from " + std::to_string(least) + " to " + std::to_string(most));
}

std::optional<convert::Size> size_value(const Arguments& arguments, const std::string& option) {
  if (!arguments.has(option)) return std::nullopt;
  if (const auto size = parse_size(arguments.value(option))) return size;
  refuse_value(arguments, option, "a size such as 128x64, with sides from 1 to 32767");
}

}  // namespace monopage::cli
