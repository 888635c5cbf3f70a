// The ready-made fonts as test input. Their million numbers are too slow to lint.
#include <map>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/fonts/ascii8x16.hpp>
#include <monopage/fonts/gb16.hpp>
#include <monopage/fonts/gb16_bold.hpp>
#include <monopage/fonts/gb16_bold_packed.hpp>
#include <monopage/fonts/gb16_gbk.hpp>
#include <monopage/fonts/gb16_gbk_packed.hpp>
#include <monopage/fonts/gb16_packed.hpp>

#include "fonts/reference.hpp"

const monopage::Font& monopage::test::ready_made(const std::string& name) {
  static const std::map<std::string, const Font*> by_name = {
      {"ascii6x8", &fonts::ascii6x8},
      {"ascii8x16", &fonts::ascii8x16},
      {"gb16", &fonts::gb16},
      {"gb16_bold", &fonts::gb16_bold},
      {"gb16_bold_packed", &fonts::gb16_bold_packed},
      {"gb16_gbk", &fonts::gb16_gbk},
      {"gb16_gbk_packed", &fonts::gb16_gbk_packed},
      {"gb16_packed", &fonts::gb16_packed},
  };
  return *by_name.at(name);
}
