// The widgets that show text.
#include <monopage/text_box.hpp>
#include <monopage/widgets.hpp>

#include "area.hpp"
#include "caption.hpp"

namespace monopage {
namespace detail {
namespace {

/// Draws what `captions` has fitted halfway down `area`, and only within it.
void draw_within(Captions& captions, const Rect& area, int x) {
  Surface& surface = surface_of(captions.canvas());
  const Box outer_clip = enter_clip(surface, area);
  captions.draw(x, centred(area.y, area.height, captions.height()));
  change_clip(surface, outer_clip);
}

}  // namespace
}  // namespace detail

Status draw_button(Canvas& canvas, Rect area, Text label, const Font& font, ButtonLook look) {
  constexpr int radius = 2;
  if (!detail::blank(canvas, area)) return Status::ok;
  const Rect inside = detail::inset(area, 1);
  detail::Captions captions(canvas, font);
  const int width = captions.fit(label, inside.width);
  detail::draw_within(captions, inside, detail::centred(inside.x, inside.width, width));
  if (look == ButtonLook::chosen) fill_rounded_rect(canvas, area, radius, Ink::invert);
  draw_rounded_rect(canvas, area, radius);
  return captions.status();
}

Status draw_marquee(Canvas& canvas, Rect area, Text text, const Font& font, uint32_t elapsed_ms) {
  if (!detail::blank(canvas, area)) return Status::ok;
  detail::Captions captions(canvas, font);
  captions.fit(text, area.width);
  const uint32_t travel = detail::marquee_travel(elapsed_ms);
  if (captions.is_cut() && travel != 0) {
    detail::Captions::draw_moving(captions, text, area, travel);
  } else {
    detail::draw_within(captions, area, area.x);
  }
  return captions.status();
}

Status draw_message_box(Canvas& canvas, Rect area, Text text, const Font& font) {
  if (!detail::blank(canvas, area)) return Status::ok;
  draw_rect(canvas, detail::inset(area, 1));
  Rect box = detail::inset(area, 3);
  const int height =
      detail::lesser(measure_text_box(box.width, text, font).size.height, box.height);
  if (height > 0) box = {box.x, detail::centred(box.y, box.height, height), box.width, height};
  return draw_text_box(canvas, box, text, font, Align::centre).status;
}

}  // namespace monopage
