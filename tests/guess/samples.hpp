#pragma once

#include <monopage/host/picture.hpp>
#include <string_view>
#include <vector>

#include "guess/material.hpp"
#include "support/random.hpp"

namespace monopage::test {

/// The pictures of one table, all of one size.
using Sample = std::vector<host::Picture>;

struct SampleKind {
  std::string_view name;
  Sample (*make)(const Material& material, Random& random);
};

const std::vector<SampleKind>& sample_kinds();

}  // namespace monopage::test
