#pragma once

#include <monopage/monopage.h>

#include <monopage/sim/module.hpp>

namespace monopage::sim {

/// The module as a bus for the C interface, to test a screen that is written in C.
inline monopage_bus c_bus(Module& module) {
  using std::size_t, std::uint8_t;
  monopage_bus bus = {};
  bus.context = &module;
  bus.command = [](void* self, uint8_t chips, const uint8_t* bytes, size_t count) {
    return static_cast<monopage_status>(static_cast<Module*>(self)->command(chips, bytes, count));
  };
  bus.data = [](void* self, uint8_t chips, const uint8_t* bytes, size_t count) {
    return static_cast<monopage_status>(static_cast<Module*>(self)->data(chips, bytes, count));
  };
  bus.delay_ms = [](void* self, unsigned milliseconds) {
    static_cast<Module*>(self)->delay_ms(milliseconds);
  };
  bus.set_reset = [](void* self, bool released) {
    static_cast<Module*>(self)->set_reset(released ? ResetLine::released : ResetLine::held);
  };
  bus.read_status = [](void* self, uint8_t chips, uint8_t* status) {
    return static_cast<monopage_status>(static_cast<Module*>(self)->read_status(chips, *status));
  };
  bus.read_data = [](void* self, uint8_t chips, uint8_t* bytes, size_t count) {
    return static_cast<monopage_status>(static_cast<Module*>(self)->read_data(chips, bytes, count));
  };
  return bus;
}

}  // namespace monopage::sim
