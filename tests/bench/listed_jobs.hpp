// The jobs that have targets, in the order of cases/targets.tsv.
#pragma once

#include <monopage/fonts/gb16_bold.hpp>
#include <monopage/fonts/gb16_bold_packed.hpp>

#include "bench/font500.hpp"
#include "bench/jobs.hpp"

namespace monopage {
namespace bench {

MONOPAGE_JOB(hanzi_aligned) {
  hanzi_lines(canvas, style, font500, 0, 4);
}
MONOPAGE_JOB(hanzi_shifted) {
  hanzi_lines(canvas, style, font500, 3, 3);
}
MONOPAGE_JOB(hanzi_full) {
  hanzi_lines(canvas, style, fonts::gb16_bold, 0, 4);
}
MONOPAGE_JOB(hanzi_packed) {
  hanzi_lines(canvas, style, fonts::gb16_bold_packed, 0, 4);
}

}  // namespace bench
}  // namespace monopage

#define MONOPAGE_SMALL_JOBS(JOB) \
  JOB(clearing)                  \
  JOB(pixels)                    \
  JOB(hlines)                    \
  JOB(vlines)                    \
  JOB(lines)                     \
  JOB(fill_rects)                \
  JOB(circles)                   \
  JOB(discs)                     \
  JOB(triangles)                 \
  JOB(sprites)                   \
  JOB(picture)                   \
  JOB(ascii)                     \
  JOB(hanzi_aligned)             \
  JOB(hanzi_shifted)

/// These need more flash than an ATmega328P has.
#define MONOPAGE_LARGE_JOBS(JOB) \
  JOB(hanzi_full)                \
  JOB(hanzi_packed)
