#include "support/elf.hpp"

#include <elf.h>
#include <cstring>
#include <monopage/host/files.hpp>

namespace monopage::test {
namespace {

template <typename Record>
Record record_at(const std::string& file, std::size_t offset) {
  Record record{};
  file.copy(reinterpret_cast<char*>(&record), sizeof record, offset);
  return record;
}

}  // namespace

Image read_elf(const std::string& path) {
  const std::string file = host::read_file(path);
  const auto header = record_at<Elf32_Ehdr>(file, 0);
  Image image{{}, header.e_entry};
  for (std::size_t index = 0; index != header.e_phnum; ++index) {
    const auto segment = record_at<Elf32_Phdr>(file, header.e_phoff + index * header.e_phentsize);
    if (segment.p_type == PT_LOAD && segment.p_filesz != 0) {
      image.segments.push_back({segment.p_paddr, file.substr(segment.p_offset, segment.p_filesz)});
    }
  }
  return image;
}

}  // namespace monopage::test
