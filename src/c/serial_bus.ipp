// The ready-made SPI and I2C buses that take a write function, and I2C on pins.
#include <monopage/bus/bit_bang_i2c.hpp>

#include "ready_bus.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

/// Stands for any panel with one chip. The functions below look up what the real one needs.
struct AnySerialPanel {
  static constexpr uint32_t abilities =
      detail::can::use_spi | detail::can::use_i2c | detail::can::read_over_i2c;
  static constexpr int chips = 1;
  static constexpr uint8_t i2c_address = detail::first_i2c_address;
  using Selects = PinLevels<1, 0>;
  // A call of a write function takes longer than any of the pauses round it.
  static constexpr unsigned setup_ns = 0, strobe_ns = 0, recovery_ns = 0, busy_ns = 0,
                            half_clock_ns = 0;
};

/// The context of a bus. `Functions` is the program's struct.
template <typename Functions>
struct SerialContext {
  const Functions* functions;
  /// I2C: the address. SPI: the level of the select for the chip, and then the idle level.
  uint8_t codes[2];
  /// I2C on pins: how long the clock is high.
  uint16_t high_ns;
};

template <typename ItsFunctions>
class SerialPort {
 public:
  using Functions = ItsFunctions;
  static constexpr unsigned features = bus_feature::reset;
  static constexpr size_t max_transfer = 0xFFFF;

  explicit SerialPort(const SerialContext<Functions>& context)
      : context_(context), its_(*context.functions) {}

  void delay_ms(unsigned milliseconds) { its_.delay_ms(its_.context, milliseconds); }
  void set_reset(bool high) { its_.set_reset(its_.context, high); }

 protected:
  const SerialContext<Functions>& context_;
  const Functions& its_;
};

struct CSpiPort : SerialPort<monopage_spi_port> {
  using SerialPort::SerialPort;

  void set_a0(bool high) { its_.set_a0(its_.context, high); }
  void set_selects(uint8_t idle) {
    if (its_.set_selects != nullptr) its_.set_selects(its_.context, context_.codes[idle]);
  }
  Status write(const uint8_t* bytes, size_t count) {
    return static_cast<Status>(its_.write(its_.context, bytes, count));
  }
};

struct CI2cPort : SerialPort<monopage_i2c_port> {
  using SerialPort::SerialPort;

  Status write(uint8_t /*address*/, uint8_t control, const uint8_t* bytes, size_t count) {
    return static_cast<Status>(its_.write(its_.context, context_.codes[0], control, bytes, count));
  }
};

struct CI2cPins : SerialPort<monopage_i2c_pins> {
  using SerialPort::SerialPort;

  void set_scl(bool high) { its_.set_scl(its_.context, high); }
  void set_sda(bool high) { its_.set_sda(its_.context, high); }
  bool read_scl() { return its_.read_scl == nullptr || its_.read_scl(its_.context); }
  bool read_sda() { return its_.read_sda(its_.context); }

  template <detail::I2cPause which>
  static void pause(CI2cPins& pins) {
    pins.its_.delay_ns(pins.its_.context, detail::i2c_pause_ns(which, pins.context_.high_ns));
  }
};

struct CI2cMaster : SerialPort<monopage_i2c_pins> {
  using SerialPort::SerialPort;

  Status write(uint8_t /*address*/, uint8_t control, const uint8_t* bytes, size_t count) {
    return master().write(context_.codes[0], control, bytes, count);
  }
  Status read(uint8_t /*address*/, uint8_t control, uint8_t* bytes, size_t count) {
    return master().read(context_.codes[0], control, bytes, count);
  }

 private:
  using Master = detail::I2cMaster<CI2cPins, CI2cPins>;
  Master master() const { return Master(CI2cPins(context_)); }
};

template <typename Bus, typename Port>
using SerialCallbacks = BusCallbacks<Bus, Port, SerialContext<typename Port::Functions>>;

template <typename Bus, typename Port, typename Context = SerialContext<typename Port::Functions>>
monopage_status finish_serial(monopage_pin_bus* made, const Context& context) {
  using Calls = SerialCallbacks<Bus, Port>;
  made->bus.context = new (room_for<Context>(made)) Context(context);
  made->bus.command = Calls::command;
  made->bus.data = Calls::data;
  made->bus.delay_ms = Calls::delay_ms;
  if (context.functions->set_reset != nullptr) made->bus.set_reset = Calls::set_reset_pin;
  return MONOPAGE_OK;
}

/// Returns the address that the program asked for, or 0 if the controller cannot have it.
uint8_t i2c_address_for(const monopage_panel& panel, uint8_t asked) {
  if (asked == 0) return panel.controller.detail.i2c_address;
  return detail::is_i2c_address(asked, panel.controller.detail.abilities) ? asked : 0;
}

}  // namespace

monopage_status monopage_spi_bus_init(monopage_port_bus* bus, const monopage_panel* panel,
                                      const monopage_spi_port* port) {
  const monopage_status status = empty_and_check(bus, panel, port, detail::can::use_spi);
  if (status != MONOPAGE_OK) return status;
  if (panel->chips != 1 || port->write == nullptr || port->set_a0 == nullptr)
    return MONOPAGE_BAD_ARGUMENT;
  return finish_serial<SpiBus<AnySerialPanel, CSpiPort>, CSpiPort>(
      bus, {port, {panel->selects.chips[0], panel->selects.idle}, 0});
}

monopage_status monopage_i2c_bus_init(monopage_port_bus* bus, const monopage_panel* panel,
                                      const monopage_i2c_port* port) {
  const monopage_status status = empty_and_check(bus, panel, port, detail::can::use_i2c);
  if (status != MONOPAGE_OK) return status;
  const uint8_t address = i2c_address_for(*panel, port->address);
  if (panel->chips != 1 || port->write == nullptr || address == 0) return MONOPAGE_BAD_ARGUMENT;
  return finish_serial<I2cBus<AnySerialPanel, CI2cPort>, CI2cPort>(bus, {port, {address, 0}, 0});
}

monopage_status monopage_bit_bang_i2c_bus_init(monopage_pin_bus* bus, const monopage_panel* panel,
                                               const monopage_i2c_pins* pins) {
  const monopage_status status = empty_and_check(bus, panel, pins, detail::can::use_i2c);
  if (status != MONOPAGE_OK) return status;
  const uint8_t address = i2c_address_for(*panel, pins->address);
  const uint32_t hertz = pins->hertz == 0 ? 400000 : pins->hertz;
  if (panel->chips != 1 || pins->delay_ns == nullptr || pins->set_scl == nullptr ||
      pins->set_sda == nullptr || pins->read_sda == nullptr || address == 0 ||
      hertz < detail::slowest_i2c_hertz || hertz > detail::fastest_i2c_hertz) {
    return MONOPAGE_BAD_ARGUMENT;
  }
  using OnPins = I2cBus<AnySerialPanel, CI2cMaster>;
  if ((panel->controller.detail.abilities & detail::can::read_over_i2c) != 0) {
    bus->bus.read_data = SerialCallbacks<OnPins, CI2cMaster>::read_data;
  }
  return finish_serial<OnPins, CI2cMaster>(bus, {pins, {address, 0}, detail::i2c_high_ns(hertz)});
}
