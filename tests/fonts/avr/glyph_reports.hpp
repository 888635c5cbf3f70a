// What the programs with large fonts share. processors_test.cpp reads their reports.
#pragma once

#include <avr/pgmspace.h>

#include <monopage/monopage.hpp>

#include "support/probe.hpp"

namespace monopage {
namespace test {

/// Reports the text's first three bytes, the status, and the text drawn 3 rows down on 16x24.
inline void report_text(const char* text, const Font& font, int x = 0) {
  Framebuffer<16, 24> canvas;
  const Status status = draw_text(canvas, {x, 3}, text, font).status;
  for (uint8_t i = 0; i != 3; ++i) probe::send(static_cast<uint8_t>(text[i]));
  probe::send(static_cast<uint8_t>(status));
  probe::report(canvas.data(), 48);
}

inline void report_hanzi(const Font& font, uint16_t step) {
  for (uint16_t code = 0x4E00; code <= 0x9FA0; code = static_cast<uint16_t>(code + step)) {
    const char text[] = {static_cast<char>(0xE0 | code >> 12),
                         static_cast<char>(0x80 | (code >> 6 & 0x3F)),
                         static_cast<char>(0x80 | (code & 0x3F)), 0};
    report_text(text, font);
  }
}

/// Reports ordinary PROGMEM data, as avr-libc reads it and then as the library draws it.
inline void report_progmem(const Font& font) {
  static const uint8_t steps[] PROGMEM = {0x01, 0x03, 0x07, 0x0F, 0x1F, 0x3F, 0x7F, 0xFF};
  static const char word[] PROGMEM = "Hi";
  uint8_t copy[sizeof word];
  memcpy_P(copy, word, sizeof word);
  probe::report(copy, sizeof copy);

  Framebuffer<24, 16> canvas;
  draw_text(canvas, {0, 0}, in_flash(word), font);
  blit(canvas, {16, 0}, Bitmap(in_flash(steps), 8, 8));
  probe::report(canvas.data(), 48);
}

}  // namespace test
}  // namespace monopage
