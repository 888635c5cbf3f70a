// Converts a `monopage_sprite` to a `Sprite`.
#pragma once

#include <monopage/sprite.hpp>

#include "values.hpp"

namespace monopage {
namespace c_api {

MONOPAGE_INLINE bool is_ready(const monopage_sprite* sprite) {
  return sprite != nullptr &&
         (sprite->bitmap != nullptr ? is_ready(sprite->bitmap) : is_ready(sprite->canvas)) &&
         (sprite->mask == nullptr || is_ready(sprite->mask));
}

MONOPAGE_INLINE Sprite sprite_of(const monopage_sprite* sprite) {
  const monopage_bitmap* const bitmap = sprite->bitmap;
  const monopage_bitmap* const mask = sprite->mask;
  const monopage_rect* const part = sprite->part;
  Sprite drawn = bitmap == nullptr   ? Sprite(canvas_of(sprite->canvas))
                 : is_in_ram(bitmap) ? Sprite(ram_bitmap(bitmap))
                                     : Sprite(flash_bitmap(bitmap));
  if (part != nullptr) drawn = drawn.part({part->x, part->y, part->width, part->height});
  if (mask != nullptr) {
    drawn = is_in_ram(mask) ? drawn.masked(ram_bitmap(mask)) : drawn.masked(flash_bitmap(mask));
  }
  return drawn.flipped(static_cast<Flip>(sprite->flip));
}

}  // namespace c_api
}  // namespace monopage
