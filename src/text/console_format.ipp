// Formatting straight onto a console.
#include <monopage/console.hpp>

#include "formatter.hpp"

namespace monopage {
namespace detail {
namespace {

struct ConsoleSink : Sink {
  explicit ConsoleSink(Console& its_console) : Sink{write}, console(its_console) {}

  static void write(Sink& sink, char byte) {
    auto& self = static_cast<ConsoleSink&>(sink);
    if (self.status == Status::read_error) return;
    const Status status = self.console.write(byte);
    if (status != Status::ok) self.status = status;
  }

  Console& console;
  Status status = Status::ok;
};

}  // namespace
}  // namespace detail

Status Console::vformat(const Text& pattern, va_list values) {
  detail::ConsoleSink sink(*this);
  write_format(sink, pattern, values);
  return sink.status;
}

Status Console::format(const char* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  const Status status = vformat(pattern, values);
  va_end(values);
  return status;
}

Status Console::format_unchecked(const Text* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  const Status status = vformat(*pattern, values);
  va_end(values);
  return status;
}

}  // namespace monopage
