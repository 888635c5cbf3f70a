#include "bench/varied_jobs.hpp"
#include "drawing/record.hpp"
#include "support/probe.hpp"

namespace mp = monopage;

namespace {

uint8_t storage[mp::Canvas::storage_bytes(128, 64)] MONOPAGE_WORD_ALIGNED;

void measure(void (*job)(mp::Canvas&, const mp::bench::Varied&)) {
  for (volatile int index = 0; index != mp::bench::variation_count; index = index + 1) {
    const mp::bench::Variation variation = mp::bench::variation(index);
    mp::Canvas canvas(storage, variation.canvas.width, variation.canvas.height);
    fill_rect(canvas, {0, 0, 64, 64});  // So that every ink shows
    if (variation.flushed) mp::test::forget_changes(canvas);
    mp::probe::start();
    job(canvas, variation.style);
    mp::probe::stop();
    mp::probe::report(canvas.data(), 1024);
  }
}

}  // namespace

#define MEASURE(job) measure(mp::bench::job);

int main() {
#if defined(BITMAPS)
  MONOPAGE_VARIED_BITMAPS(MEASURE)
#else
  MONOPAGE_VARIED_SHAPES(MEASURE)
#endif
  mp::probe::finish();
}
