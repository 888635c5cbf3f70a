#include <monopage/host/error.hpp>

namespace monopage::host {

std::string located(const Place& place, const std::string& message) {
  std::string prefix = place.file;
  if (place.line != 0) prefix += ":" + std::to_string(place.line);
  if (place.column != 0) prefix += ":" + std::to_string(place.column);
  return prefix.empty() ? message : prefix + ": " + message;
}

}  // namespace monopage::host
