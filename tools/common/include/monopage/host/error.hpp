#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>

namespace monopage::host {

/// Where in the input something was found. Lines and columns count from 1; 0 means unknown.
struct Place {
  std::string file{};
  std::size_t line = 0;
  std::size_t column = 0;
};

/// `message` behind its place, as compilers write it: `logo.c:3:14: message`.
std::string located(const Place& place, const std::string& message);

/// Bad input. `cause` says what is wrong and, where there is one, the cure.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& cause) : std::runtime_error(cause) {}
  Error(const Place& place, const std::string& cause) : Error(located(place, cause)) {}
};

/// Takes a message about something doubtful that did not stop the work.
using Warn = std::function<void(const std::string& message)>;

}  // namespace monopage::host
