#pragma once

#include "../../text.hpp"

namespace monopage {
namespace detail {

/// Draws text that arrives one byte at a time, just as `draw_text` draws all of it at once.
class TextStream : Writing {
 public:
  MONOPAGE_INLINE TextStream(const Pen& its_pen, const Font& its_font)
      : Writing{{nullptr, nullptr, Memory::ram}, its_pen}, font(&its_font), left_(its_pen.at.x) {}

  /// Keeps the first bytes of a character until its last byte comes. A zero byte draws nothing, but
  /// like the end of a text it makes such a beginning show as a box.
  Status put(char byte);

  using Writing::pen;
  const Font* font;

 private:
  int left_;
  Small held_count_ = 0;
  char held_[4] = {};
};

}  // namespace detail
}  // namespace monopage
