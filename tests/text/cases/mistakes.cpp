// Mistakes that a sketch may make with text. MISTAKE chooses one. Without it, all is well.
#include <Arduino.h>
#include <monopage.h>

namespace mp = monopage;

void show(mp::Canvas& canvas, const mp::Font& font, mp::Console& console, float volts) {
  const String name = "A";
  mp::draw_text(canvas, {0, 0}, name + volts, font);
  mp::draw_text(canvas, {0, 0}, 'A', font);
  mp::draw_text(canvas, {0, 0}, NULL, font);
  mp::draw_text(canvas, {0, 0}, mp::Format<16>("%s %5.2f", name.c_str(), volts), font);
  mp::draw_format(canvas, {0, 0}, font, mp::Ink::set, F("%S %08b"), F("A"), 5);
  console.format(mp::Text("%08b"), 5);
  console.write(name);
#if MISTAKE == 1
  mp::draw_text(canvas, {0, 0}, analogRead(A0), font);
#elif MISTAKE == 2
  mp::draw_text_box(canvas, {0, 0, 64, 16}, volts, font);
#elif MISTAKE == 3
  mp::draw_text(canvas, {0, 0}, mp::Format<16>("%d", 1.5), font);
#elif MISTAKE == 4
  mp::draw_format(canvas, {0, 0}, font, mp::Ink::set, "%d", millis());
#elif MISTAKE == 5
  console.format("%s", 5);
#elif MISTAKE == 6
  console.format(F("%s"), name);
#elif MISTAKE == 7
  mp::draw_format(canvas, {0, 0}, font, mp::Ink::set, "%s", name);
#endif
}
