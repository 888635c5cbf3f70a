#include "bench/listed_jobs.hpp"
#include "support/probe.hpp"

namespace mp = monopage;

mp::Framebuffer<128, 64> screen;

#define MEASURE(job)                                         \
  clear(screen);                                             \
  mp::probe::start();                                        \
  mp::bench::job<mp::Canvas>(screen, mp::bench::AsListed()); \
  mp::probe::stop();                                         \
  mp::probe::report(screen.data(), 1024);

int main() {
  MONOPAGE_SMALL_JOBS(MEASURE)
#if !defined(__AVR__)
  MONOPAGE_LARGE_JOBS(MEASURE)
#endif
  mp::probe::finish();
}
