// Formatting straight onto a canvas.
#include <monopage/detail/text/text_stream.hpp>
#include <monopage/format.hpp>

#include "formatter.hpp"

namespace monopage {
namespace detail {
namespace {

struct CanvasSink : Sink {
  CanvasSink(const Pen& pen, const Font& font) : Sink{draw}, stream(pen, font) {}

  static void draw(Sink& sink, char byte) {
    auto& self = static_cast<CanvasSink&>(sink);
    if (self.status == Status::read_error) return;
    const Status status = self.stream.put(byte);
    if (status != Status::ok) self.status = status;
  }

  TextStream stream;
  Status status = Status::ok;
};

}  // namespace

TextResult draw_format_with(const Pen& pen, const Font& font, const Text& pattern, va_list values) {
  CanvasSink sink(pen, font);
  write_format(sink, pattern, values);
  CanvasSink::draw(sink, 0);
  return {sink.stream.pen.at, sink.status};
}

TextResult draw_format_unchecked(const Pen* pen, const Font* font, const Text* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  const TextResult result = draw_format_with(*pen, *font, *pattern, values);
  va_end(values);
  return result;
}

}  // namespace detail

TextResult draw_format(Canvas& canvas, Point at, const Font& font, detail::AnyInk ink,
                       const char* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  const TextResult result = detail::draw_format_with({&canvas, at, ink}, font, pattern, values);
  va_end(values);
  return result;
}

}  // namespace monopage
