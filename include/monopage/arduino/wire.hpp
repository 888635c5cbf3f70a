// This is not part of <monopage.h>, because the Wire library takes RAM in every sketch that
// includes it.
#pragma once

#include <Wire.h>

#include "../bus/serial.hpp"
#include "pins.hpp"

namespace monopage {
namespace arduino {
namespace detail {

template <int reset>
class WirePort : public ResetPin<reset> {
 public:
  static constexpr unsigned features = ResetPin<reset>::features | bus_feature::read;
  static constexpr size_t max_transfer = 32;  // The AVR core's buffer

  constexpr WirePort(TwoWire& port, uint32_t hertz) : port_(&port), hertz_(hertz) {}

  void begin() {
    ResetPin<reset>::begin();
    port_->begin();
    port_->setClock(hertz_);
  }

  Status write(uint8_t address, uint8_t control, const uint8_t* bytes, size_t count) {
    constexpr int timed_out = 5;
    TwoWire& port = *port_;
    port.beginTransmission(address);
#if defined(ARDUINO_ARCH_AVR)
    // The AVR core's `write` for a block makes a virtual call for each byte.
    port.TwoWire::write(control);
    for (; count != 0; --count) port.TwoWire::write(*bytes++);
#else
    port.write(control);
    if (count != 0) port.write(bytes, count);
#endif
    const int outcome = port.endTransmission();
    return outcome == 0 ? Status::ok : (outcome == timed_out ? Status::timeout : Status::bus_error);
  }

  Status read(uint8_t address, uint8_t control, uint8_t* bytes, size_t count) {
    MONOPAGE_TRY(write(address, control, nullptr, 0));
    if (port_->requestFrom(address, static_cast<uint8_t>(count)) != count) return Status::bus_error;
    for (size_t i = 0; i < count; ++i) bytes[i] = static_cast<uint8_t>(port_->read());
    return Status::ok;
  }

 private:
  TwoWire* port_;
  uint32_t hertz_;
};

}  // namespace detail

/// Arduino's I2C. `address` has 7 bits, and `reset` is a pin's number.
///
///     mp::arduino::WireBus<mp::panel::ssd1306_128x64> bus;
template <typename Panel, uint8_t address = Panel::i2c_address, int reset = not_wired>
class WireBus : public I2cBus<Panel, detail::WirePort<reset>, address> {
  using Port = detail::WirePort<reset>;

 public:
  constexpr explicit WireBus(TwoWire& port = Wire, uint32_t hertz = 400000)
      : I2cBus<Panel, Port, address>(Port(port, hertz)) {}

  /// Starts the port and sets its clock. It comes before the display's `begin`.
  void begin() { this->pins().begin(); }
};

}  // namespace arduino
}  // namespace monopage
