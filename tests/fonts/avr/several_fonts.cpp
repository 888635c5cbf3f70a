// A font past 32 KiB, a packed one past 64 KiB, and the external kinds, in one program.
#include <monopage/fonts/gb16_packed.hpp>

#include "glyph_reports.hpp"
#include "middle_font.hpp"

namespace {

using namespace monopage;

bool read_packed_table(void* /*context*/, uint32_t address, uint8_t* bytes, size_t count) {
  detail::Face face;
  detail::describe(fonts::gb16_packed, face);
  memcpy_PF(bytes, face.table + address, count);
  return true;
}

/// A chip on which each glyph but the first starts with its own address.
bool read_addresses(void* /*context*/, uint32_t address, uint8_t* bytes, size_t count) {
  for (size_t i = 0; i != count; ++i, address >>= 8) bytes[i] = static_cast<uint8_t>(address);
  return true;
}

}  // namespace

int main() {
  test::report_progmem(fonts::gb16_packed);
  test::report_text("~\0", middle_font, -96);

  Gt20l16s1yFont<Encoding::utf8> chip(read_addresses);
  chip.open();
  test::report_text("齄", chip);

  test::report_hanzi(fonts::gb16_packed, 41);
  ExternalFont external(FontStorage(read_packed_table, nullptr, 145000));
  external.open();
  test::report_hanzi(external, 211);
  probe::finish();
}
