#pragma once

#include <map>
#include <string>
#include <string_view>

namespace monopage::test {

/// Returns when the input is read or properly refused. Anything else is a fault.
using FuzzTarget = void (*)(std::string_view input);

/// The inputs kept for a target lie in cases/ under its name.
const std::map<std::string, FuzzTarget>& fuzz_targets();

}  // namespace monopage::test
