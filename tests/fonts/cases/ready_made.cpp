// The ready-made fonts as test input. Their million numbers are too slow to lint.
#include <map>
#include <monopage/fonts/ascii12x24.hpp>
#include <monopage/fonts/ascii12x24_gbk.hpp>
#include <monopage/fonts/ascii6x12.hpp>
#include <monopage/fonts/ascii6x12_gbk.hpp>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/fonts/ascii6x8_latin1.hpp>
#include <monopage/fonts/ascii6x8_latin1_gbk.hpp>
#include <monopage/fonts/ascii8x16.hpp>
#include <monopage/fonts/ascii8x16_sans.hpp>
#include <monopage/fonts/ascii8x16_sans_gbk.hpp>
#include <monopage/fonts/digits32.hpp>
#include <monopage/fonts/digits32_gbk.hpp>
#include <monopage/fonts/gb12.hpp>
#include <monopage/fonts/gb12_gbk.hpp>
#include <monopage/fonts/gb12_gbk_packed.hpp>
#include <monopage/fonts/gb12_packed.hpp>
#include <monopage/fonts/gb16.hpp>
#include <monopage/fonts/gb16_bold.hpp>
#include <monopage/fonts/gb16_bold_packed.hpp>
#include <monopage/fonts/gb16_gbk.hpp>
#include <monopage/fonts/gb16_gbk_packed.hpp>
#include <monopage/fonts/gb16_packed.hpp>
#include <monopage/fonts/icons16.hpp>
#include <monopage/fonts/icons16_gbk.hpp>
#include <monopage/fonts/icons8.hpp>
#include <monopage/fonts/icons8_gbk.hpp>

#include "fonts/reference.hpp"

const monopage::Font& monopage::test::ready_made(const std::string& name) {
  static const std::map<std::string, const Font*> by_name = {
      {"ascii12x24", &fonts::ascii12x24},
      {"ascii12x24_gbk", &fonts::ascii12x24_gbk},
      {"ascii6x12", &fonts::ascii6x12},
      {"ascii6x12_gbk", &fonts::ascii6x12_gbk},
      {"ascii6x8", &fonts::ascii6x8},
      {"ascii6x8_latin1", &fonts::ascii6x8_latin1},
      {"ascii6x8_latin1_gbk", &fonts::ascii6x8_latin1_gbk},
      {"ascii8x16", &fonts::ascii8x16},
      {"ascii8x16_sans", &fonts::ascii8x16_sans},
      {"ascii8x16_sans_gbk", &fonts::ascii8x16_sans_gbk},
      {"digits32", &fonts::digits32},
      {"digits32_gbk", &fonts::digits32_gbk},
      {"gb12", &fonts::gb12},
      {"gb12_gbk", &fonts::gb12_gbk},
      {"gb12_gbk_packed", &fonts::gb12_gbk_packed},
      {"gb12_packed", &fonts::gb12_packed},
      {"gb16", &fonts::gb16},
      {"gb16_bold", &fonts::gb16_bold},
      {"gb16_bold_packed", &fonts::gb16_bold_packed},
      {"gb16_gbk", &fonts::gb16_gbk},
      {"gb16_gbk_packed", &fonts::gb16_gbk_packed},
      {"gb16_packed", &fonts::gb16_packed},
      {"icons16", &fonts::icons16},
      {"icons16_gbk", &fonts::icons16_gbk},
      {"icons8", &fonts::icons8},
      {"icons8_gbk", &fonts::icons8_gbk},
  };
  return *by_name.at(name);
}
