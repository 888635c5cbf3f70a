#include "console.hpp"

using namespace monopage;
using namespace monopage::c_api;

monopage_status monopage_console_init(monopage_console* console, monopage_canvas* canvas,
                                      const monopage_font* font) {
  if (console == nullptr) return MONOPAGE_BAD_ARGUMENT;
  *console = {};
  if (!is_ready(canvas) || font == nullptr) return MONOPAGE_BAD_ARGUMENT;
  new (room_for<CConsole>(console)) CConsole(canvas_of(canvas), font);
  return MONOPAGE_OK;
}

monopage_status monopage_console_write(monopage_console* console, const char* text) {
  return monopage_console_write_span(console, monopage_ram_span(text, MONOPAGE_TO_END));
}

monopage_status monopage_console_write_span(monopage_console* console, monopage_span text) {
  if (!is_set_up(console)) return MONOPAGE_BAD_ARGUMENT;
  return to_c(object_in<CConsole>(console)->console.write(text_of(text)));
}

void monopage_console_scroll_row_by_row(monopage_console* console, monopage_show_row show,
                                        void* context) {
  if (!is_set_up(console)) return;
  CConsole& owner = *object_in<CConsole>(console);
  owner.show = show;
  owner.context = context;
  owner.console.scroll_row_by_row(show == nullptr ? nullptr : CConsole::show_row, &owner);
}

void monopage_console_clear(monopage_console* console) {
  if (is_set_up(console)) object_in<CConsole>(console)->console.clear();
}

void monopage_console_clear_to_end_of_line(monopage_console* console) {
  if (is_set_up(console)) object_in<CConsole>(console)->console.clear_to_end_of_line();
}

monopage_point monopage_console_cursor(const monopage_console* console) {
  return to_c(is_set_up(console) ? object_in<const CConsole>(console)->console.cursor() : Point());
}
