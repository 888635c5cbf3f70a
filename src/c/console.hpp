#pragma once

#include <monopage/console.hpp>

#include "values.hpp"

namespace monopage {
namespace c_api {

struct CConsole {
  CConsole(Canvas& canvas, const monopage_font* its_font) : font(its_font), console(canvas, font) {}

  static Status show_row(void* self) {
    const auto& owner = *static_cast<const CConsole*>(self);
    return static_cast<Status>(owner.show(owner.context));
  }

  bool ready = true;
  CFont font;
  Console console;
  monopage_show_row show = nullptr;
  void* context = nullptr;
};

inline bool is_set_up(const monopage_console* console) {
  return console != nullptr && object_in<const CConsole>(console)->ready;
}

}  // namespace c_api
}  // namespace monopage
