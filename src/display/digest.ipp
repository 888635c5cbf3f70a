#include <monopage/detail/display/digest.hpp>

namespace monopage {
namespace detail {

// This sum means "unknown". A block that happens to have it is sent each time, which does no harm.
// The last four columns of an otherwise blank block become its sum, so the value must not look like
// anything that people draw.
constexpr uint8_t unknown0 = 0xB5, unknown1 = 0x4D, unknown2 = 0xD2, unknown3 = 0x6B;

void claim_digest(uint8_t* digest, unsigned byte_count, LinkState& state) {
  uint8_t other_bits = 0;
  // Byte by byte, because the storage need not be aligned.
  auto owner = reinterpret_cast<uintptr_t>(&state);
  for (Small index = 0; index != sizeof(void*); ++index, owner >>= 8) {
    other_bits = static_cast<uint8_t>(other_bits | (digest[index] ^ owner));
    digest[index] = static_cast<uint8_t>(owner);
  }
  if (other_bits == 0 && state.job == digest) return;
  state.canvas = nullptr;
  for (unsigned index = sizeof(void*); index != byte_count; index += sum_length) {
    forget_sum(digest + index);
  }
}

bool replace_sum(uint8_t* sum, const uint8_t* bytes, Small count) {
  uint8_t fresh[sum_length];
  compute_checksum(fresh, bytes, count);
  const bool unknown =
      sum[0] == unknown0 && sum[1] == unknown1 && sum[2] == unknown2 && sum[3] == unknown3;
  uint8_t changed_bits = 0;
  for (const uint8_t byte : fresh) {
    changed_bits = static_cast<uint8_t>(changed_bits | (*sum ^ byte));
    *sum++ = byte;
  }
  return unknown || changed_bits != 0;
}

void forget_sum(uint8_t* sum) {
  sum[0] = unknown0;
  sum[1] = unknown1;
  sum[2] = unknown2;
  sum[3] = unknown3;
}

}  // namespace detail
}  // namespace monopage
