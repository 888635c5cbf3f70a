#include "sprite.hpp"

using namespace monopage;
using namespace monopage::c_api;

void monopage_detail_brush_set(void* brush) {
  *static_cast<detail::Brush*>(brush) = detail::Brush(Ink::set);
}

void monopage_detail_brush_clear(void* brush) {
  *static_cast<detail::Brush*>(brush) = detail::Brush(Ink::clear);
}

void monopage_detail_brush_invert(void* brush) {
  *static_cast<detail::Brush*>(brush) = detail::Brush(Ink::invert);
}

void monopage_detail_brush_copy(void* brush) {
  *static_cast<detail::Brush*>(brush) = detail::Brush(Ink::copy);
}

void monopage_detail_brush_copy_inverse(void* brush) {
  *static_cast<detail::Brush*>(brush) = detail::Brush(Ink::copy_inverse);
}

monopage_bitmap monopage_animation_frame(const monopage_animation* animation, unsigned index) {
  if (animation == nullptr || animation->bytes == nullptr || animation->width < 0 ||
      animation->height < 0) {
    return MONOPAGE_BITMAP(nullptr, 0, 0);
  }
  const Bitmap frame = Animation(in_flash(animation->bytes), animation->width, animation->height,
                                 animation->frame_count, animation->frame_milliseconds)
                           .frame(index);
  return MONOPAGE_BITMAP(frame.data().pointer(), static_cast<int16_t>(frame.width()),
                         static_cast<int16_t>(frame.height()));
}

void monopage_detail_blit(monopage_canvas* canvas, int x, int y, const monopage_bitmap* bitmap,
                          monopage_detail_brush brush) {
  if (!is_ready(canvas) || !is_ready(bitmap)) return;
  detail::paint_bitmap(detail::surface_of(canvas_of(canvas)), static_cast<int16_t>(x),
                       static_cast<int16_t>(y), detail::address_of(bitmap->bytes), bitmap->width,
                       bitmap->height, brush_of(brush).painter);
}

#if defined(__AVR__)
void monopage_detail_blit_ram(monopage_canvas* canvas, int x, int y, const monopage_bitmap* bitmap,
                              monopage_ink ink) {
  if (!is_ready(canvas) || !is_ready(bitmap)) return;
  blit(canvas_of(canvas), {x, y}, ram_bitmap(bitmap), ink_of(ink));
}
#endif

void monopage_blit_sprite(monopage_canvas* canvas, int x, int y, const monopage_sprite* sprite,
                          monopage_ink ink) {
  if (!is_ready(canvas) || !is_ready(sprite)) return;
  blit(canvas_of(canvas), {x, y}, sprite_of(sprite), ink_of(ink));
}
