#include <monopage/row_bitmap.hpp>
#include <monopage/text_rotated.hpp>

#include "sprite.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

Rotation rotation_of(monopage_rotation rotation) {
  // GCC would turn a chain of choices into a table, in a section that other constants share.
  return static_cast<Rotation>((rotation == MONOPAGE_ROTATION_BY_90 ? 1 : 0) +
                               (rotation == MONOPAGE_ROTATION_BY_180 ? 2 : 0) +
                               (rotation == MONOPAGE_ROTATION_BY_270 ? 3 : 0));
}

void blit_reordered(monopage_canvas* canvas, Point at, const monopage_bitmap* bitmap,
                    detail::Packing packing, monopage_rotation rotation,
                    monopage_detail_brush brush) {
  if (!is_ready(canvas) || !is_ready(bitmap)) return;
  const detail::Memory memory = is_in_ram(bitmap) ? detail::Memory::ram : detail::Memory::flash;
  detail::paint_reordered(detail::surface_of(canvas_of(canvas)), at,
                          {bitmap->bytes, {bitmap->width, bitmap->height}, packing, memory},
                          rotation_of(rotation), brush_of(brush).ram_painter());
}

}  // namespace

void monopage_detail_blit_rotated(monopage_canvas* canvas, int x, int y,
                                  const monopage_bitmap* bitmap, monopage_rotation rotation,
                                  monopage_detail_brush brush) {
  blit_reordered(canvas, {x, y}, bitmap, detail::Packing::pages, rotation, brush);
}

void monopage_detail_blit_rows(monopage_canvas* canvas, int x, int y, const monopage_bitmap* bitmap,
                               monopage_pixel_order order, monopage_rotation rotation,
                               monopage_detail_brush brush) {
  blit_reordered(canvas, {x, y}, bitmap, detail::packing_of(static_cast<PixelOrder>(order)),
                 rotation, brush);
}

void monopage_blit_sprite_rotated(monopage_canvas* canvas, int x, int y,
                                  const monopage_sprite* sprite, monopage_rotation rotation,
                                  monopage_ink ink) {
  if (!is_ready(canvas) || !is_ready(sprite)) return;
  blit(canvas_of(canvas), {x, y}, sprite_of(sprite), rotation_of(rotation), ink_of(ink));
}

monopage_text_result monopage_detail_draw_text_rotated(monopage_canvas* canvas, int x, int y,
                                                       monopage_span text,
                                                       const monopage_font* font,
                                                       monopage_rotation rotation,
                                                       monopage_detail_brush brush) {
  if (!is_ready(canvas)) return {to_c(Point(x, y)), MONOPAGE_BAD_ARGUMENT};
  return to_c(detail::draw_rotated_text_with(canvas_of(canvas), {x, y}, text_of(text), CFont(font),
                                             rotation_of(rotation), brush_of(brush)));
}
