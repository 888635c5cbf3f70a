#include <monopage/detail/text/text_stream.hpp>

namespace monopage {
namespace detail {

Status TextStream::put(char byte) {
  Face face;
  Status status = describe(*font, face);
  while (status == Status::ok) {
    held_[held_count_++] = byte;
    const char* const end = held_ + held_count_;
    text.next = held_;
    text.end = end;
    if (face.read_code(text) == truncated && byte != 0) break;
    text.end = text.next;
    text.next = held_;
    held_count_ = 0;
    status = continue_text(*this, *font, left_);
    // If `byte` could not continue the character before it, it starts the next one.
    if (text.end == end) break;
    // A chain in which only one font is open gives this status, but does draw.
    if (status == Status::bad_font) status = Status::ok;
  }
  return status;
}

}  // namespace detail
}  // namespace monopage
