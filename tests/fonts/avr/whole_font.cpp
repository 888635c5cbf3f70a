// All of GB2312, plain, which fills the flash of an ATmega2560.
#include <monopage/fonts/gb16.hpp>
// Unused, or the program would not fit.
#include <monopage/fonts/gb16_bold.hpp>

#include "glyph_reports.hpp"

int main() {
  using namespace monopage;
  test::report_progmem(fonts::gb16);
  test::report_hanzi(fonts::gb16, 1);
  probe::finish();
}
