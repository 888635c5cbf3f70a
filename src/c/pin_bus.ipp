// The ready-made buses take their panel as a type. Here they are given one that stands for any
// panel, and pins that look up the times and the selects in the panel that the program chose.
#include <monopage/bus/parallel.hpp>
#include <monopage/bus/serial.hpp>

#include "in_turn.hpp"
#include "ready_bus.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

constexpr uint8_t no_chip = most_chips;

/// In place of the levels of a group of pins, it gives the number of the chip.
struct ChipNumbers {
  static constexpr uint8_t idle = no_chip;
  static constexpr int count = most_chips;
  static constexpr uint8_t of(detail::Small chip) { return static_cast<uint8_t>(chip); }
};

template <int chip_count, bool gets_busy, uint32_t quirks = 0>
struct AnyPanel {
  static constexpr uint32_t abilities =
      detail::can::use_parallel | detail::can::use_8080 | detail::can::use_spi | quirks;
  static constexpr int chips = chip_count;
  using Selects = ChipNumbers;
  using Enables = ChipNumbers;
  static constexpr unsigned busy_ns = gets_busy ? 1 : 0;  ///< Only whether it is 0 matters
};

using QuickPanel = AnyPanel<most_chips, false>;
using BusyPanel = AnyPanel<most_chips, true>;
using EdgeResetPanel = AnyPanel<most_chips, false, detail::quirk::reset_by_edge>;
using SerialPanel = AnyPanel<1, false>;

template <unsigned declared>
class CPins {
 public:
  static constexpr unsigned features = declared;

  explicit CPins(const PinContext& context) : panel_(context.panel), pins_(context.pins) {}

  void set_a0(bool high) { pins_->set_a0(pins_->context, high); }
  void set_reset(bool high) { pins_->set_reset(pins_->context, high); }
  void set_rw(bool high) { pins_->set_rw(pins_->context, high); }
  void set_rd(bool high) { pins_->set_rd(pins_->context, high); }
  void set_wr(bool high) { pins_->set_wr(pins_->context, high); }
  void set_clock(bool high) { pins_->set_clock(pins_->context, high); }
  void set_mosi(bool high) { pins_->set_mosi(pins_->context, high); }
  void write_byte(uint8_t byte) { pins_->write_byte(pins_->context, byte); }
  void release_data() { pins_->release_data(pins_->context); }
  uint8_t read_byte() { return pins_->read_byte(pins_->context); }
  void delay_ms(unsigned milliseconds) { pins_->delay_ms(pins_->context, milliseconds); }

  void set_selects(uint8_t chip) {
    if (panel_->selects.count == 0 || pins_->set_selects == nullptr) return;
    pins_->set_selects(pins_->context, level(panel_->selects, chip));
  }
  void set_enables(uint8_t chip) {
    pins_->set_enables(pins_->context, level(panel_->enables, chip));
  }

  template <detail::Pause which>
  void pause() {
    const monopage_controller& its = panel_->controller;
    const unsigned nanoseconds = detail::pause_ns(
        which, {its.setup_ns, its.strobe_ns, its.recovery_ns, its.busy_ns, its.half_clock_ns},
        {0, 0, 0});
    if (nanoseconds != 0) pins_->delay_ns(pins_->context, nanoseconds);
  }

 private:
  static uint8_t level(const monopage_pin_levels& levels, uint8_t chip) {
    if (chip == no_chip) return levels.idle;
    return levels.chips[chip < levels.count ? chip : levels.count - 1];
  }

  const monopage_panel* panel_;
  const monopage_pins* pins_;
};

}  // namespace

namespace monopage {
namespace detail {

template <int chip_count, bool gets_busy, uint32_t quirks>
struct Timer<AnyPanel<chip_count, gets_busy, quirks>> {
  template <Pause which, typename Pins>
  static MONOPAGE_INLINE void pause(Pins& pins) {
    pins.template pause<which>();
  }
};

}  // namespace detail
}  // namespace monopage

namespace {

using WriteOnlyPins = CPins<bus_feature::reset>;
using ReadablePins = CPins<bus_feature::reset | bus_feature::read>;

template <template <typename, typename> class Bus, typename Panel, typename Pins>
struct Callbacks {
  using Calls = BusCallbacks<Bus<Panel, Pins>, Pins, PinContext>;

  static void set_reset(void* context, bool released) {
    Calls::bus(context).set_reset(released ? ResetLine::released : ResetLine::held);
  }

  static Status write_in_turn(const PinContext& context, uint8_t chips, detail::Kind kind,
                              const uint8_t* const* bytes, size_t count) {
    Bus<Panel, Pins> made = Calls::bus(&context);
    return Bus<Panel, Pins>::Turns::write(made, chips, kind, bytes, count);
  }

  static void give_writes(monopage_bus& functions) {
    give_writes(functions, detail::When<Panel::busy_ns != 0>());
  }
  static void give_writes(monopage_bus& functions, detail::When<false> /*gets_busy*/) {
    functions.command = Calls::command;
    functions.data = Calls::data;
  }
  static void give_writes(monopage_bus& functions, detail::When<true> /*gets_busy*/) {
    static_cast<PinContext*>(functions.context)->write_in_turn = write_in_turn;
    functions.command = command_by_turns;
    functions.data = data_by_turns;
  }
  static void give_all(monopage_bus& functions) {
    give_writes(functions);
    functions.read_status = Calls::read_status;
    functions.read_data = Calls::read_data;
  }
};

/// For the two callbacks that use only the pins, whatever the bus.
using PinCalls = Callbacks<BitBangSpiBus, SerialPanel, WriteOnlyPins>::Calls;

/// Sets up what every bus needs. A display refuses the bus until it also has `command` and `data`.
monopage_status start(monopage_pin_bus* bus, const monopage_panel* panel, const monopage_pins* pins,
                      uint32_t ability) {
  const monopage_status status = empty_and_check(bus, panel, pins, ability);
  if (status != MONOPAGE_OK) return status;
  if (pins->delay_ns == nullptr || pins->set_a0 == nullptr || panel->selects.count > no_chip) {
    return MONOPAGE_BAD_ARGUMENT;
  }
  bus->bus.context = new (room_for<PinContext>(bus)) PinContext{panel, pins, nullptr};
  bus->bus.delay_ms = PinCalls::delay_ms;
  if (pins->set_reset != nullptr) bus->bus.set_reset = PinCalls::set_reset_pin;
  return MONOPAGE_OK;
}

/// A single chip's select may be tied to its level.
bool selects_each_chip(const monopage_panel& panel, const monopage_pins& pins) {
  return panel.chips == 1 || (panel.selects.count == panel.chips && pins.set_selects != nullptr);
}

template <template <typename, typename> class Bus>
monopage_status finish_parallel(monopage_bus& bus, const monopage_panel& panel,
                                const monopage_pins& pins, bool has_read_pin) {
  const bool reads = pins.read_byte != nullptr;
  if (pins.write_byte == nullptr || has_read_pin != reads ||
      (pins.release_data != nullptr) != reads) {
    return MONOPAGE_BAD_ARGUMENT;
  }
  if (!reads && panel.controller.busy_ns != 0) {
    Callbacks<Bus, BusyPanel, WriteOnlyPins>::give_writes(bus);
  } else if (!reads) {
    Callbacks<Bus, QuickPanel, WriteOnlyPins>::give_writes(bus);
  } else if (panel.controller.busy_ns != 0) {
    Callbacks<Bus, BusyPanel, ReadablePins>::give_all(bus);
  } else {
    Callbacks<Bus, QuickPanel, ReadablePins>::give_all(bus);
  }
  return MONOPAGE_OK;
}

}  // namespace

monopage_status monopage_bus_6800_init(monopage_pin_bus* bus, const monopage_panel* panel,
                                       const monopage_pins* pins) {
  const monopage_status status = start(bus, panel, pins, detail::can::use_parallel);
  if (status != MONOPAGE_OK) return status;
  const uint8_t enables = panel->enables.count;
  const bool picks_chips =
      selects_each_chip(*panel, *pins) || (panel->selects.count == 0 && enables == panel->chips);
  if (!picks_chips || pins->set_enables == nullptr || enables == 0 || enables > no_chip) {
    return MONOPAGE_BAD_ARGUMENT;
  }
  return finish_parallel<Bus6800>(bus->bus, *panel, *pins, pins->set_rw != nullptr);
}

monopage_status monopage_bus_8080_init(monopage_pin_bus* bus, const monopage_panel* panel,
                                       const monopage_pins* pins) {
  const monopage_status status = start(bus, panel, pins, detail::can::use_8080);
  if (status != MONOPAGE_OK) return status;
  if (!selects_each_chip(*panel, *pins) || pins->set_wr == nullptr) return MONOPAGE_BAD_ARGUMENT;
  if (pins->set_reset != nullptr &&
      (panel->controller.detail.abilities & detail::quirk::reset_by_edge) != 0) {
    bus->bus.set_reset = Callbacks<Bus8080, EdgeResetPanel, WriteOnlyPins>::set_reset;
  }
  return finish_parallel<Bus8080>(bus->bus, *panel, *pins, pins->set_rd != nullptr);
}

monopage_status monopage_bit_bang_spi_bus_init(monopage_pin_bus* bus, const monopage_panel* panel,
                                               const monopage_pins* pins) {
  const monopage_status status = start(bus, panel, pins, detail::can::use_spi);
  if (status != MONOPAGE_OK) return status;
  if (panel->chips != 1 || pins->set_clock == nullptr || pins->set_mosi == nullptr) {
    return MONOPAGE_BAD_ARGUMENT;
  }
  Callbacks<BitBangSpiBus, SerialPanel, WriteOnlyPins>::give_writes(bus->bus);
  return MONOPAGE_OK;
}
