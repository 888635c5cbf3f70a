#pragma once

#include <monopage/host/error.hpp>
#include <string>

namespace monopage::convert {

/// What messages call an input file.
inline std::string shown_name(const std::string& file) {
  return file == "-" ? "standard input" : file;
}

/// Does `work`, and puts the name of `file` before the message of any host::Error from it. Such a
/// message may start with its line and column, as `:3:14: `.
template <typename Work>
auto naming_file(const std::string& file, Work work) {
  try {
    return work();
  } catch (const host::Error& error) {
    const std::string message = error.what();
    throw host::Error(file + (message.starts_with(':') ? "" : ": ") + message);
  }
}

}  // namespace monopage::convert
