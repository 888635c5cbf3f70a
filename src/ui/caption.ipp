#include "caption.hpp"

#include "../text/advance.hpp"
#include "area.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE void Captions::open() {
  writing_.pen.brush = Brush(Ink::set);
  status_ = describe_fully(font_, face_);
  if (status_ != Status::ok) face_.height = 1;
}

MONOPAGE_NOINLINE int Captions::fit(const Text& text, int room) {
  TextCursor& rest = writing_.text;
  rest = cursor_of(text);
  const char* const start = rest.next;
  const char* end = start;
  int width = 0;
  is_cut_ = false;
  for (Small byte; status_ == Status::ok && (byte = rest.peek()) != 0 && byte != '\n';) {
    status_ = measure_character(face_, byte, face_.read_code(rest), width, glyph_);
    if (status_ != Status::ok) break;
    if (glyph_.width > room - width) {
      is_cut_ = true;
      break;
    }
    width += glyph_.width;
    end = rest.next;
  }
  rest.next = start;
  rest.end = end;
  return width;
}

MONOPAGE_NOINLINE void Captions::draw(int x, int y) {
  writing_.pen.at = {x, y};
  const Status status = write_text(writing_, font_);
  if (status != face_.final_status) status_ = status;
}

void Captions::draw_moving(Captions& captions, const Text& text, const Rect& area,
                           uint32_t travel) {
  Surface& surface = surface_of(captions.canvas());
  const Box outer_clip = enter_clip(surface, area);
  // The text comes round again after a gap.
  const int32_t period =
      int32_t{captions.fit(text, max_coordinate)} + 2 * int32_t{captions.height()};
  for (int32_t x = area.x - static_cast<int32_t>(travel % static_cast<uint32_t>(period));
       x <= surface.clip.right; x += period) {
    if (x >= -max_coordinate)
      captions.draw(static_cast<int>(x), centred(area.y, area.height, captions.height()));
  }
  change_clip(surface, outer_clip);
}

}  // namespace detail
}  // namespace monopage
