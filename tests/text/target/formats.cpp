// Formats seeded random values. Each report holds the value's bits as 8 bytes, the format, a `|`
// and the result.
#include <monopage/format.hpp>

#include "support/probe.hpp"

namespace mp = monopage;

namespace {

uint32_t random_state = 1;

uint32_t random_below(uint32_t limit) {
  random_state ^= random_state << 13;
  random_state ^= random_state >> 17;
  random_state ^= random_state << 5;
  return random_state % limit;
}

uint64_t random_bits() {
  const uint64_t high = random_below(0xFFFFFFFF);
  return high << 32 | random_below(0xFFFFFFFF);
}

void send(const char* text) {
  while (*text != 0) mp::probe::send(static_cast<uint8_t>(*text++));
}

template <typename Value>
void report(uint64_t bits, const char* conversion, Value value) {
  char pattern[16] = {'%', "-+ 0"[random_below(4)], static_cast<char>('1' + random_below(9))};
  char* end = pattern + 3;
  if (random_below(4) != 0) {
    *end++ = '.';
    *end++ = static_cast<char>('0' + random_below(7));
  }
  while (*conversion != 0) *end++ = *conversion++;
  for (int index = 0; index != 8; ++index) mp::probe::send(static_cast<uint8_t>(bits >> 8 * index));
  send(pattern);
  send("|");
  send(mp::Format<60>(mp::Text(pattern), value).c_str());
  mp::probe::report();
}

template <typename Integer>
void report_integer(const char* conversion) {
  const auto value = static_cast<Integer>(random_bits() >> random_below(64));
  report(static_cast<uint64_t>(+value), conversion, value);
}

/// A number from 2^-24 to 2^40. Those with few bits lie in the middle between two results.
void report_float() {
  constexpr int fraction_bits = sizeof(double) == 4 ? 23 : 52;
  constexpr uint32_t bias = sizeof(double) == 4 ? 127 : 1023;
  const uint32_t zero_bits = random_below(fraction_bits);
  const uint64_t fraction = random_bits() >> (64 - fraction_bits) >> zero_bits << zero_bits;
  const uint32_t sign = random_below(2) * (2 * bias + 2);
  const uint64_t bits = uint64_t{sign + bias - 24 + random_below(64)} << fraction_bits | fraction;
  double value = 0;
  __builtin_memcpy(&value, &bits, sizeof value);
  report(bits, "f", value);
}

}  // namespace

int main() {
  for (int round = 0; round != 75; ++round) {
    report_integer<signed char>("hhd");
    report_integer<unsigned short>("hx");
    report_integer<int>("d");
    report_integer<unsigned>("u");
    report_integer<long>("ld");
    report_integer<unsigned long>("lx");
    report_integer<long long>("lld");
    report_integer<size_t>("zu");
    for (int count = 0; count != 8; ++count) report_float();
  }
  send(mp::Format<40>(MONOPAGE_FLASH_TEXT("电压 %.2fV %s %.4S %b"), -3.14159F, "ram",
                      MONOPAGE_FLASH_TEXT("温度"), 5)
           .c_str());
  mp::probe::report();
  mp::probe::finish();
}
