// Runs what the scripts beside this file have built.
//
//     simulate PROCESSOR ELF                    prints the bytes that the program reports
//     simulate uno ELF PANEL BUS LINE=PIN,...   prints the glass of a module on an Uno, as a PBM
#include <avr_spi.h>
#include <avr_twi.h>
#include <sim_avr.h>

#include <cstdio>
#include <map>
#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>
#include <monopage/sim/ports.hpp>
#include <optional>
#include <sstream>
#include <utility>

#include "support/machine.hpp"
#include "support/probe.hpp"

namespace monopage::test {
namespace {

using Wiring = std::map<std::string, std::vector<int>>;

Wiring parse_wiring(const std::vector<std::string>& words) {
  Wiring wiring;
  for (const std::string& word : words) {
    std::istringstream stream(word);
    std::string line;
    std::getline(stream, line, '=');
    for (std::string pin; std::getline(stream, pin, ',');) wiring[line].push_back(std::stoi(pin));
  }
  return wiring;
}

/// A port's three registers, in the order of their addresses.
enum Register { input, direction, output };

avr_io_addr_t address_of(int pin, Register which) {
  const int port = pin < 8 ? 0x29 : (pin < 14 ? 0x23 : 0x26);
  return static_cast<avr_io_addr_t>(port + which);
}

int bit_of(int pin) {
  return pin < 8 ? pin : (pin < 14 ? pin - 8 : pin - 14);
}

/// A module on the pins of an Uno. The run ends when the sketch has gone quiet.
class Uno {
 public:
  Uno(const std::string& panel, const std::string& bus, Wiring wiring)
      : module_(panel), wiring_(std::move(wiring)) {
    if (bus == "6800") parallel_.emplace(module_, sim::Parallel::m6800);
    if (bus == "8080") parallel_.emplace(module_, sim::Parallel::i8080);
    if (bus == "spi") serial_.emplace(module_);
    if (bus == "i2c") i2c_.emplace(module_);
  }

  const sim::Module& module() const { return module_; }

  void attach(avr_t& core) {
    core_ = &core;
    for (const int first_pin : {0, 8, 14}) {
      for (const Register which : {direction, output}) {
        auto& write = core.io[AVR_DATA_TO_IO(address_of(first_pin, which))].w;
        write.param = this;
        write.c = [](avr_t* running, avr_io_addr_t address, std::uint8_t value, void* uno) {
          running->data[address] = value;
          static_cast<Uno*>(uno)->drive();
        };
      }
      auto& read = core.io[AVR_DATA_TO_IO(address_of(first_pin, input))].r;
      read.param = this;
      read.c = [](avr_t* /*running*/, avr_io_addr_t address, void* uno) {
        return static_cast<Uno*>(uno)->sample(address);
      };
    }
    listen<&Uno::take_spi>(avr_io_getirq(&core, AVR_IOCTL_SPI_GETIRQ(0), SPI_IRQ_OUTPUT));
    listen<&Uno::take_i2c>(avr_io_getirq(&core, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_OUTPUT));
    avr_cycle_timer_register(&core, quiet_cycles, finish_if_quiet, this);
  }

 private:
  static constexpr avr_cycle_count_t quiet_cycles = avr_hertz / 4;

  template <void (Uno::*take)(std::uint32_t)>
  void listen(avr_irq_t* source) {
    const auto notify = [](avr_irq_t* /*irq*/, std::uint32_t value, void* uno) {
      (static_cast<Uno*>(uno)->*take)(value);
    };
    avr_irq_register_notify(source, notify, this);
  }

  static avr_cycle_count_t finish_if_quiet(avr_t* core, avr_cycle_count_t now, void* context) {
    Uno& uno = *static_cast<Uno*>(context);
    const std::size_t writes = uno.module_.counts().writes();
    if (std::exchange(uno.writes_, writes) != writes) return now + quiet_cycles;
    const auto& signal = core->io[AVR_DATA_TO_IO(probe::avr_signal_register)].w;
    signal.c(core, probe::avr_signal_register, static_cast<std::uint8_t>(probe::Signal::finish),
             signal.param);
    return 0;
  }

  std::uint64_t time_ns() const { return core_->cycle * 1'000'000'000 / avr_hertz; }

  /// The bits of a group of pins, or `tied` if the group is not wired.
  unsigned bits(const std::string& line, Register which = output, unsigned tied = 0) const {
    if (!wiring_.contains(line)) return tied;
    unsigned value = 0;
    unsigned place = 0;
    for (const int pin : wiring_.at(line)) {
      value |= (core_->data[address_of(pin, which)] >> bit_of(pin) & 1U) << place++;
    }
    return value;
  }

  bool controls_are_outputs() const {
    for (const auto& [line, pins] : wiring_) {
      if (line != "data" && bits(line, direction) != (1U << pins.size()) - 1) return false;
    }
    return true;
  }

  void drive() {
    if (!controls_are_outputs()) return;
    const sim::Pins pins = {
        .reset = bits("reset", output, 1) != 0,
        .select = bits("select"),
        .a0 = bits("a0") != 0,
        .enable = bits("enable"),
        .rw = bits("rw") != 0,
        .rd = bits("rd", output, 1) != 0,
        .wr = bits("wr") != 0,
        .data = static_cast<std::uint8_t>(bits("data")),
        .data_direction = data_direction(),
        .clock = bits("clock") != 0,
        .mosi = bits("mosi") != 0,
    };
    if (parallel_) parallel_->drive(time_ns(), pins);
    if (serial_) serial_->drive(time_ns(), pins);
  }

  /// One output is enough for a fight in a read, and one input for a floating write.
  sim::Direction data_direction() const {
    const bool reading = bits("rw") != 0 || bits("rd", output, 1) == 0;
    const unsigned outputs = bits("data", direction);
    return (reading ? outputs != 0 : outputs == 0xFF) ? sim::Direction::output
                                                      : sim::Direction::input;
  }

  std::uint8_t sample(avr_io_addr_t address) {
    if (!parallel_) return 0;
    unsigned byte = parallel_->sample(time_ns());
    unsigned value = 0;
    for (const int pin : wiring_.at("data")) {
      if (address_of(pin, input) == address) value |= (byte & 1) << bit_of(pin);
      byte >>= 1;
    }
    return static_cast<std::uint8_t>(value);
  }

  void take_spi(std::uint32_t value) {
    constexpr avr_io_addr_t control = 0x4C;
    constexpr unsigned order_polarity_and_phase = 0x2C;
    if (!controls_are_outputs() || bits("select") != 0) return;
    if ((core_->data[control] & order_polarity_and_phase) != 0) {
      module_.report(sim::Rule::framing, 0, "SPI is not in mode 0, most significant bit first");
    }
    const auto byte = static_cast<std::uint8_t>(value);
    module_.advance_to(time_ns());
    static_cast<void>(bits("a0") != 0 ? module_.data(1, &byte, 1) : module_.command(1, &byte, 1));
  }

  void take_i2c(std::uint32_t value) {
    if (!i2c_) return;
    avr_twi_msg_irq_t message;
    message.u.v = value;
    const avr_twi_msg_t twi = message.u.twi;
    const auto answer = [&](std::uint8_t kind, std::uint8_t data) {
      avr_raise_irq(avr_io_getirq(core_, AVR_IOCTL_TWI_GETIRQ(0), TWI_IRQ_INPUT),
                    avr_twi_irq_msg(kind, twi.addr, data));
    };
    module_.advance_to(time_ns());
    if ((twi.msg & TWI_COND_STOP) != 0) i2c_->stop();
    if ((twi.msg & TWI_COND_START) != 0 && i2c_->start(twi.addr)) answer(TWI_COND_ACK, 1);
    if ((twi.msg & TWI_COND_WRITE) != 0 && i2c_->write(twi.data)) answer(TWI_COND_ACK, 1);
    if ((twi.msg & TWI_COND_READ) != 0) answer(TWI_COND_READ, i2c_->read());
  }

  sim::Module module_;
  Wiring wiring_;
  std::optional<sim::ParallelPort> parallel_;
  std::optional<sim::SpiPort> serial_;
  std::optional<sim::I2cPort> i2c_;
  avr_t* core_ = nullptr;
  std::size_t writes_ = 0;
};

std::string simulate(const std::vector<std::string>& words) {
  if (words.at(0) != "uno") {
    std::string bytes;
    for (const Report& report : run_on(words.at(0), words.at(1))) {
      bytes.append(report.bytes.begin(), report.bytes.end());
    }
    return bytes;
  }
  const std::string& bus = words.at(3);
  Uno uno(words.at(2), bus, parse_wiring({words.begin() + 4, words.end()}));
  run_avr(words.at(1), "atmega328p", [&uno](avr_t& core) { uno.attach(core); });
  const sim::Violations violations = uno.module().violations();
  if (!violations.empty()) throw host::Error(sim::to_text(violations));
  return host::to_pbm(uno.module().glass());
}

}  // namespace
}  // namespace monopage::test

int main(int argc, char** argv) try {
  monopage::host::write_file("-", monopage::test::simulate({argv + 1, argv + argc}));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
