// The user's side of each ready-made bus, on the simulator's ports. Only a delay takes any time, as
// on a processor of unlimited speed.
#pragma once

#include <monopage/bus/parallel.hpp>
#include <monopage/sim/ports.hpp>
#include <utility>

namespace monopage::test {

template <typename Port>
struct Wiring {
  Port port;
  sim::Pins pins;
  std::uint64_t now_ns = 0;

  void drive() { port.drive(now_ns, pins); }
};

template <typename Port, unsigned declared>
class Wires {
 public:
  static constexpr unsigned features = declared;

  /// The program starts a millisecond after the power.
  explicit Wires(Wiring<Port>& wiring) : wiring_(&wiring) {
    wiring.drive();
    delay_ms(1);
  }

  void set_reset(bool high) { set(&sim::Pins::reset, high); }
  void set_selects(std::uint8_t levels) { set(&sim::Pins::select, levels); }
  void set_a0(bool high) { set(&sim::Pins::a0, high); }
  void set_enables(std::uint8_t levels) { set(&sim::Pins::enable, levels); }
  void set_rw(bool high) { set(&sim::Pins::rw, high); }
  void set_rd(bool high) { set(&sim::Pins::rd, high); }
  void set_wr(bool high) { set(&sim::Pins::wr, high); }
  void set_clock(bool high) { set(&sim::Pins::clock, high); }
  void set_mosi(bool high) { set(&sim::Pins::mosi, high); }

  void write_byte(std::uint8_t byte) {
    wiring_->pins.data = byte;
    set(&sim::Pins::data_direction, sim::Direction::output);
  }
  void release_data() { set(&sim::Pins::data_direction, sim::Direction::input); }
  std::uint8_t read_byte() { return wiring_->port.sample(wiring_->now_ns); }

  template <unsigned nanoseconds>
  void delay_ns() {
    wiring_->now_ns += nanoseconds;
  }
  void delay_ms(unsigned milliseconds) {
    wiring_->now_ns += std::uint64_t{milliseconds} * 1'000'000;
  }

 private:
  template <typename Level, typename Value>
  void set(Level sim::Pins::*pin, Value value) {
    wiring_->pins.*pin = value;
    wiring_->drive();
  }

  Wiring<Port>* wiring_;
};

/// A memory controller that makes 6800 cycles with the least times that the panel asks for.
template <typename Panel, unsigned declared>
class WiredMemory : public Wires<sim::ParallelPort, declared> {
 public:
  using Wires<sim::ParallelPort, declared>::Wires;

  struct Cell {
    WiredMemory& memory;
    std::uint8_t chip;
    Access access;

    // NOLINTNEXTLINE(misc-unconventional-assign-operator)
    void operator=(std::uint8_t byte) const { memory.cycle(chip, access, byte); }
    operator std::uint8_t() const { return memory.cycle(chip, access, 0); }
  };

  Cell at(std::uint8_t chip, Access access) { return {*this, chip, access}; }

 private:
  std::uint8_t cycle(std::uint8_t chip, Access access, std::uint8_t byte) {
    const bool reads = access == Access::read_status || access == Access::read_data;
    this->set_selects(Panel::Selects::of(chip));
    this->set_a0(access == Access::write_data || access == Access::read_data);
    this->set_rw(reads);
    reads ? this->release_data() : this->write_byte(byte);
    this->template delay_ns<Panel::setup_ns>();
    this->set_enables(Panel::Enables::of(chip));
    this->template delay_ns<Panel::strobe_ns>();
    if (reads) byte = this->read_byte();
    this->set_enables(Panel::Enables::idle);
    return byte;
  }
};

/// A transfer that is carried out in the second poll after it was started.
class Delayed {
 public:
  Status start(std::function<Status()> transfer) {
    transfer_ = std::move(transfer);
    waited_ = false;
    return Status::ok;
  }
  Status poll() {
    if (std::exchange(waited_, true)) return std::exchange(transfer_, nullptr)();
    return Status::in_progress;
  }

 private:
  std::function<Status()> transfer_;
  bool waited_ = false;
};

/// A platform's SPI at the fastest rate that the panel allows.
template <typename Panel>
class WiredSpi : public Wires<sim::SpiPort, bus_feature::reset | bus_feature::background>,
                 public Delayed {
 public:
  using Wires::Wires;

  static constexpr std::size_t max_transfer = 20;

  Status write(const std::uint8_t* bytes, std::size_t count) {
    if (count == 0 || count > max_transfer) return Status::bad_argument;
    if (writes_to_failure > 0 && --writes_to_failure == 0) return Status::bus_error;
    for (std::size_t bit = 0; bit < 8 * count; ++bit) {
      set_mosi((bytes[bit / 8] & 0x80 >> bit % 8) != 0);
      delay_ns<Panel::half_clock_ns>();
      set_clock(true);
      delay_ns<Panel::half_clock_ns>();
      set_clock(false);
    }
    return Status::ok;
  }
  Status start_write(const std::uint8_t* bytes, std::size_t count) {
    return start([=, this] { return write(bytes, count); });
  }

  int writes_to_failure = 0;
};

template <std::size_t limit>
class WiredI2c : public Delayed {
 public:
  static constexpr unsigned features = bus_feature::read | bus_feature::background;
  static constexpr std::size_t max_transfer = limit;

  WiredI2c(sim::Module& module, sim::I2cPort& port) : module_(&module), port_(&port) {}

  void delay_ms(unsigned milliseconds) { module_->delay_ms(milliseconds); }

  Status write(std::uint8_t address, std::uint8_t control, const std::uint8_t* bytes,
               std::size_t count) {
    std::vector<std::uint8_t> transfer(bytes, bytes + count);
    transfer.insert(transfer.begin(), control);
    return port_->transfer(address, transfer.data(), transfer.size()) ? Status::ok
                                                                      : Status::bus_error;
  }
  Status start_write(std::uint8_t address, std::uint8_t control, const std::uint8_t* bytes,
                     std::size_t count) {
    return start([=, this] { return write(address, control, bytes, count); });
  }
  Status read(std::uint8_t address, std::uint8_t control, std::uint8_t* bytes, std::size_t count) {
    if (write(address, control, bytes, 0) != Status::ok ||
        !port_->start(static_cast<std::uint8_t>(address << 1 | 1))) {
      return Status::bus_error;
    }
    for (std::size_t i = 0; i < count; ++i) bytes[i] = port_->read();
    port_->stop();
    return Status::ok;
  }

 private:
  sim::Module* module_;
  sim::I2cPort* port_;
};

}  // namespace monopage::test
