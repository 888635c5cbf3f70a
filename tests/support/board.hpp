// A simulated module on the pins of a simulated Arduino board.
#pragma once

#include <map>
#include <monopage/sim/i2c_pin_port.hpp>
#include <optional>
#include <string>
#include <vector>

#include "support/avr_serial.hpp"
#include "support/machine.hpp"

namespace monopage::test {

class Board {
 public:
  /// What a sketch did between writing 0x40 + n and 0x80 to GPIOR0. Writing 0xFF ends the run.
  struct Job {
    std::uint64_t cycles;
    host::Picture screen;
  };

  /// `bus` is 6800, 8080, spi, i2c or i2c-pins. `wiring` gives the pins of each line, as the
  /// numbers of an Uno or as ports and bits: "data=2,3,4,5,6,7,8,9 enable=H4".
  Board(const std::string& panel, const std::string& bus, const std::string& wiring);

  /// Makes a parallel module stay busy for this long after each access.
  void set_busy_ns(unsigned nanoseconds);
  /// Called before the program runs, to attach more parts.
  std::function<void(avr_t& core)> on_start = [](avr_t&) {};
  /// Called as each job starts.
  std::function<void(int job)> on_job = [](int) {};

  /// Runs until the program ends, or has sent nothing for a quarter of a second. Throws if it broke
  /// a rule of the module or of the wires.
  std::vector<Report> run(const std::string& program, const std::string& processor = "atmega328p");

  sim::Module& module() { return module_; }
  TwiHardware& twi() { return twi_; }
  const std::vector<Job>& jobs() const { return jobs_; }

 private:
  struct PortPin {
    std::uint16_t port;  ///< The address of its first register
    int bit;
  };
  /// A port's three registers, in the order of their addresses.
  enum Register : std::uint8_t { input, direction, output };

  void attach(avr_t& core);
  void signal(std::uint8_t value);
  std::uint64_t time_ns() const;
  /// The bits of a group of pins, or `tied` if the group is not wired.
  unsigned bits(const std::string& line, Register which = output, unsigned tied = 0) const;
  bool controls_are_outputs() const;
  sim::Direction data_direction() const;
  void drive();
  void drive_i2c();
  std::uint8_t sample(std::uint16_t port);
  void take_spi(std::uint8_t byte);

  sim::Module module_;
  std::map<std::string, std::vector<PortPin>> wiring_;
  sim::Parallel style_;
  std::optional<sim::ParallelPort> parallel_;
  std::optional<sim::SpiPort> serial_;
  std::optional<sim::I2cPort> i2c_;
  std::optional<sim::I2cPinPort> i2c_pins_;
  SpiHardware spi_;
  TwiHardware twi_;
  sim::Pins pins_;

  avr_t* core_ = nullptr;
  std::function<void(std::uint8_t)> probe_;
  std::size_t writes_ = 0;
  std::uint64_t job_start_ = 0;
  std::vector<Job> jobs_;
};

}  // namespace monopage::test
