#pragma once

#include <string_view>
#include <vector>

namespace monopage::convert {

/// One row of a set of choices. The first name is the one we write; all of them are accepted.
template <typename Value>
struct Named {
  Value value;
  std::vector<std::string_view> names;
};

template <typename Value>
using Choices = std::vector<Named<Value>>;

template <typename Value>
std::string_view name_of(Value value, const Choices<Value>& choices) {
  for (const Named<Value>& choice : choices) {
    if (choice.value == value) return choice.names.front();
  }
  return {};
}

}  // namespace monopage::convert
