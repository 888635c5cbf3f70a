#include "caption.hpp"

#include "area.hpp"

namespace monopage {
namespace detail {

MONOPAGE_NOINLINE void Captions::open() {
  writing_.pen.brush = Brush(Ink::set);
  status_ = describe(font_, face_);
  if (status_ == Status::ok) return;
  face_.height = 1;
  face_.read_code = nullptr;
}

MONOPAGE_NOINLINE void Captions::write(Canvas* target, int left) {
  writing_.pen.canvas = target;
  const Status status = continue_text(writing_, font_, left);
  if (status_ != Status::read_error && status != Status::ok) status_ = status;
}

int Captions::fit(const Text& text, int room) {
  TextCursor& part = writing_.text;
  const TextCursor& whole = cursor_of(text);
  const char* end = whole.next;
  int width = 0;
  is_cut_ = false;
  // The characters are measured one by one.
  for (;;) {
    part = {end, whole.end, whole.memory};
    const Small byte = part.peek();
    if (byte == 0 || byte == '\n' || face_.read_code == nullptr) break;
    face_.read_code(part);
    part.end = part.next;
    part.next = end;
    writing_.pen.at.x = static_cast<int16_t>(width);
    write(nullptr, 0);
    is_cut_ = writing_.pen.at.x > room;
    if (is_cut_) break;
    width = writing_.pen.at.x;
    end = part.end;
  }
  part.next = whole.next;
  part.end = end;
  return width;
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
