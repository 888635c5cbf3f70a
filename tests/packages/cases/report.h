/* Hands the canvas to the test: on standard output, or through tests/support/probe.hpp's registers. */
#include <stddef.h>
#include <stdint.h>

#if defined(__AVR__)
#define SIGNAL_REGISTER (*(volatile uint8_t*)0x3E)
#define DATA_REGISTER (*(volatile uint8_t*)0x4A)
#elif defined(__ARM_ARCH_6M__)
#define SIGNAL_REGISTER (*(volatile uint8_t*)0x40000000)
#define DATA_REGISTER (*(volatile uint8_t*)0x40000004)
#else
#include <stdio.h>
#endif

static void report(const uint8_t* bytes, size_t count) {
#if defined(DATA_REGISTER)
  while (count-- != 0) DATA_REGISTER = *bytes++;
  SIGNAL_REGISTER = 3;
  SIGNAL_REGISTER = 4;
#else
  fwrite(bytes, 1, count, stdout);
#endif
}
