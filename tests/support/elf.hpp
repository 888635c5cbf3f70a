#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace monopage::test {

/// What an ELF file asks a loader to put in memory.
struct Image {
  struct Segment {
    std::uint32_t address;  ///< Where it is stored, which for initial data is in flash
    std::string bytes;
  };
  std::vector<Segment> segments;
  std::uint32_t entry;
};

Image read_elf(const std::string& path);

}  // namespace monopage::test
