// Formatting into a buffer.
#include <monopage/format.hpp>

#include "formatter.hpp"

namespace monopage {
namespace detail {
namespace {

/// The largest `int`.
constexpr unsigned longest_length = ~0U / 2;

struct BufferSink : Sink {
  BufferSink(char* its_buffer, size_t its_size) : Sink{store}, buffer(its_buffer), size(its_size) {}

  static void store(Sink& sink, char byte) {
    auto& self = static_cast<BufferSink&>(sink);
    if (self.length < self.size) self.buffer[self.length] = byte;
    if (self.length <= longest_length) ++self.length;
  }

  char* buffer;
  size_t size;
  size_t length = 0;
};

}  // namespace

int format_into(char* buffer, size_t size, const Text* pattern, ...) {
  va_list values;
  va_start(values, pattern);
  const int length = vformat(buffer, size, *pattern, values);
  va_end(values);
  return length;
}

}  // namespace detail

int vformat(char* buffer, size_t size, const Text& pattern, va_list values) {
  if (buffer == nullptr) size = 0;
  detail::BufferSink sink(buffer, size);
  write_format(sink, pattern, values);
  if (sink.length < size) {
    buffer[sink.length] = 0;
  } else if (size != 0) {
    buffer[detail::whole_characters(buffer, size - 1, detail::Memory::ram)] = 0;
  }
  return sink.length > detail::longest_length ? -1 : static_cast<int>(sink.length);
}

}  // namespace monopage
