#include <monopage/detail/text_cursor.hpp>

#include "kernels.hpp"

namespace monopage {
namespace detail {

Code read_utf8(TextCursor& text) {
  const Small lead = text.peek();
  ++text.next;
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return malformed;

  // Bounds on the second byte rule out overlong forms, surrogates and what lies beyond Unicode.
  Small low = lead == 0xE0 ? 0x20 : lead == 0xF0 ? 0x10 : 0;
  Small high = lead == 0xED ? 0x1F : lead == 0xF4 ? 0x0F : 0x3F;
  Small later_bytes = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  auto head = static_cast<uint16_t>(lead & (lead < 0xE0 ? 0x1F : 0x0F));
  for (;; low = 0, high = 0x3F) {
    const Small byte = text.peek();
    const auto bits = to_small(byte ^ 0x80);
    if (bits < low || bits > high) return byte == 0 ? truncated : malformed;
    ++text.next;
    if (--later_bytes == 0) return append_bits(head, bits);
    head = static_cast<uint16_t>(append_bits(head, bits));
  }
}

Code read_gbk(TextCursor& text) {
  const Small lead = text.peek();
  ++text.next;
  if (lead < 0x80) return lead;
  if (lead == 0x80 || lead == 0xFF) return malformed;
  const Small trail = text.peek();
  if (trail == 0) return truncated;
  if (trail < 0x40 || trail == 0x7F || trail == 0xFF) return malformed;
  ++text.next;
  return static_cast<unsigned>(lead) << 8 | trail;
}

}  // namespace detail
}  // namespace monopage
