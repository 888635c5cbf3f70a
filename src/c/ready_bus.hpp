// What all the ready-made buses of the C interface share.
#pragma once

#include "values.hpp"

namespace monopage {
namespace c_api {

/// The functions of a `monopage_bus`. The buses have no state, so each call makes its own, from
/// `Pins` that are made from the `Context`.
template <typename Bus, typename Pins, typename Context>
struct BusCallbacks {
  static Pins pins(const void* context) { return Pins(*static_cast<const Context*>(context)); }
  static Bus bus(const void* context) { return Bus(pins(context)); }

  static monopage_status command(void* context, uint8_t chips, const uint8_t* bytes, size_t count) {
    return to_c(bus(context).command(chips, bytes, count));
  }
  static monopage_status data(void* context, uint8_t chips, const uint8_t* bytes, size_t count) {
    return to_c(bus(context).data(chips, bytes, count));
  }
  static monopage_status read_status(void* context, uint8_t chips, uint8_t* status) {
    return to_c(bus(context).read_status(chips, *status));
  }
  static monopage_status read_data(void* context, uint8_t chips, uint8_t* bytes, size_t count) {
    return to_c(bus(context).read_data(chips, bytes, count));
  }
  static void delay_ms(void* context, unsigned milliseconds) {
    pins(context).delay_ms(milliseconds);
  }
  static void set_reset_pin(void* context, bool released) { pins(context).set_reset(released); }
};

/// Empties `bus`, so that a display refuses it unless it is finished later. Then checks what every
/// bus needs. `functions` is the program's struct.
template <typename Functions>
monopage_status empty_and_check(monopage_pin_bus* bus, const monopage_panel* panel,
                                const Functions* functions, uint32_t ability) {
  if (bus == nullptr) return MONOPAGE_BAD_ARGUMENT;
  bus->bus = {};
  if (panel == nullptr || functions == nullptr) return MONOPAGE_BAD_ARGUMENT;
  if ((panel->controller.detail.abilities & ability) == 0) return MONOPAGE_UNSUPPORTED;
  return functions->delay_ms != nullptr ? MONOPAGE_OK : MONOPAGE_BAD_ARGUMENT;
}

}  // namespace c_api
}  // namespace monopage
