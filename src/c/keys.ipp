#include <monopage/keys.hpp>

#include "values.hpp"

using namespace monopage;
using namespace monopage::c_api;

// Both objects work when they are all zeros. Such a button gives no key.

void monopage_push_button_init(monopage_push_button* button, monopage_key key,
                               monopage_key long_key) {
  if (button != nullptr)
    new (room_for<PushButton>(button))
        PushButton(static_cast<Key>(key), static_cast<Key>(long_key));
}

monopage_key monopage_push_button_update(monopage_push_button* button, bool is_down,
                                         uint32_t now_ms) {
  return to_c(button == nullptr ? Key::none
                                : object_in<PushButton>(button)->update(is_down, now_ms));
}

void monopage_rotary_encoder_init(monopage_rotary_encoder* encoder, monopage_detent detent) {
  if (encoder == nullptr) return;
  new (room_for<RotaryEncoder>(encoder)) RotaryEncoder(
      detent > MONOPAGE_DETENT_ONE_CHANGE ? Detent::four_changes : static_cast<Detent>(detent));
}

void monopage_rotary_encoder_update(monopage_rotary_encoder* encoder, bool a, bool b) {
  if (encoder != nullptr) object_in<RotaryEncoder>(encoder)->update(a, b);
}

monopage_key monopage_rotary_encoder_take(monopage_rotary_encoder* encoder) {
  return to_c(encoder == nullptr ? Key::none : object_in<RotaryEncoder>(encoder)->take());
}
