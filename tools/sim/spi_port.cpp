#include <monopage/sim/ports.hpp>

namespace monopage::sim {

SpiPort::SpiPort(Module& module) : SpiPort(module, serial_timing(module.panel().controller)) {}

SpiPort::SpiPort(Module& module, const SerialTiming& timing)
    : PinPort(module), timing_(timing), chips_(module.panel().chips.size()) {
  serial_timing(module.panel().controller);  // Throws if there is no serial interface.
}

void SpiPort::drive(std::uint64_t time_ns, const Pins& pins) {
  const Pins before = begin_change(time_ns, pins, false);
  if (pins.mosi != before.mosi) data_change_ = now();
  if (pins.a0 != before.a0) a0_change_ = now();

  unsigned complete = 0;
  std::uint8_t byte = 0;
  for (std::size_t index = 0; index < chips_.size(); ++index) {
    Chip& chip = chips_[index];
    note_changes(index, before);
    if (!pins.reset && module_.panel().reset_pin == ResetPin::connected && before.reset) {
      chip.bit_count = 0;
    }
    if (!selected(index, pins) || pins.clock == before.clock) continue;
    if (!pins.clock) {
      require_since(chip.rise, timing_.clock_high, "clock high", index);
      chip.fall = now();
    } else if (take_bit(index)) {
      complete |= 1U << index;
      byte = chip.bits;
    }
  }
  deliver(complete, pins.a0, byte);
}

void SpiPort::note_changes(std::size_t chip, const Pins& before) {
  Chip& state = chips_[chip];
  if (pins_.mosi != before.mosi) require_since(state.rise, timing_.data_hold, "data hold", chip);
  if (pins_.a0 != before.a0) require_since(state.byte_end, timing_.a0_hold, "A0 hold", chip);
  if (selected(chip, pins_) == selected(chip, before)) return;
  if (selected(chip, pins_)) {
    state.selection = now();
    return;
  }
  // Pins that settle one by one at power-up may clock in a stray bit before any real selection.
  if (state.selection.known) {
    require_since(state.rise, timing_.select_hold, "select hold", chip);
    if (state.bit_count != 0) {
      report(Rule::framing, static_cast<int>(chip),
             "the chip is deselected after " + std::to_string(state.bit_count) + " bits of a byte");
    }
  }
  state.bit_count = 0;
}

bool SpiPort::take_bit(std::size_t chip) {
  Chip& state = chips_[chip];
  require_since(state.selection, timing_.select_setup, "select set-up", chip);
  require_since(state.fall, timing_.clock_low, "clock low", chip);
  require_since(state.rise, timing_.cycle, "clock cycle", chip);
  require_since(data_change_, timing_.data_setup, "data set-up", chip);
  state.rise = now();
  state.bits = static_cast<std::uint8_t>(state.bits << 1 | (pins_.mosi ? 1 : 0));
  if (++state.bit_count < 8) return false;
  require_since(a0_change_, timing_.a0_setup, "A0 set-up", chip);
  state.bit_count = 0;
  state.byte_end = now();
  return true;
}

}  // namespace monopage::sim
