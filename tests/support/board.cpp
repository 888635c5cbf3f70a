#include "support/board.hpp"

#include <sim_avr.h>

#include <monopage/host/error.hpp>
#include <sstream>
#include <utility>

#include "support/probe.hpp"

namespace monopage::test {
namespace {

constexpr avr_cycle_count_t quiet_cycles = avr_hertz / 4;
constexpr auto finish_signal = static_cast<std::uint8_t>(probe::Signal::finish);

/// The address of PINx, from the ATmega2560's datasheet.
std::uint16_t port_address(char letter) {
  static const std::map<char, std::uint16_t> addresses = {
      {'A', 0x20}, {'B', 0x23},  {'C', 0x26},  {'D', 0x29},  {'E', 0x2C}, {'F', 0x2F},
      {'G', 0x32}, {'H', 0x100}, {'J', 0x103}, {'K', 0x106}, {'L', 0x109}};
  return addresses.at(letter);
}

std::string port_and_bit(const std::string& pin) {
  if (pin.at(0) > '9') return pin;
  const int number = std::stoi(pin);
  return number < 8    ? "D" + pin
         : number < 14 ? "B" + std::to_string(number - 8)
                       : "C" + std::to_string(number - 14);
}

}  // namespace

Board::Board(const std::string& panel, const std::string& bus, const std::string& wiring)
    : module_(panel), style_(bus == "8080" ? sim::Parallel::i8080 : sim::Parallel::m6800) {
  if (bus == "6800" || bus == "8080") parallel_.emplace(module_, style_);
  if (bus == "spi") serial_.emplace(module_);
  if (bus == "i2c") i2c_.emplace(module_);
  if (bus == "i2c-pins") i2c_pins_.emplace(module_);
  std::istringstream words(wiring);
  for (std::string word; words >> word;) {
    std::istringstream stream(word);
    std::string line;
    std::getline(stream, line, '=');
    for (std::string pin; std::getline(stream, pin, ',');) {
      const std::string name = port_and_bit(pin);
      wiring_[line].push_back({port_address(name.at(0)), name.at(1) - '0'});
    }
  }
}

void Board::set_busy_ns(unsigned nanoseconds) {
  sim::ParallelTiming timing = sim::parallel_timing(module_.panel().controller);
  timing.busy = nanoseconds;
  parallel_.emplace(module_, style_, timing);
}

std::vector<Report> Board::run(const std::string& program, const std::string& processor) {
  std::vector<Report> reports = run_avr(program, processor, [this](avr_t& core) { attach(core); });
  if (spi_.lost_bytes() != 0) module_.report(sim::Rule::timing, 0, "SPDR was written too soon");
  const sim::Violations violations = module_.violations();
  if (!violations.empty()) throw host::Error({program}, sim::to_text(violations).substr(0, 2000));
  return reports;
}

void Board::attach(avr_t& core) {
  core_ = &core;
  const auto on_write = [](avr_t* running, avr_io_addr_t address, std::uint8_t value, void* board) {
    running->data[address] = value;
    static_cast<Board*>(board)->drive();
  };
  const auto on_read = [](avr_t* /*running*/, avr_io_addr_t address, void* board) {
    return static_cast<Board*>(board)->sample(address);
  };
  for (const auto& [line, pins] : wiring_) {
    for (const PortPin pin : pins) {
      core.io[AVR_DATA_TO_IO(pin.port + direction)].w = {this, on_write};
      core.io[AVR_DATA_TO_IO(pin.port + output)].w = {this, on_write};
      core.io[AVR_DATA_TO_IO(pin.port + input)].r = {this, on_read};
    }
  }
  spi_.attach(core, [this](std::uint8_t byte) { take_spi(byte); });
  if (i2c_) twi_.attach(core, *i2c_, [this] { module_.advance_to(time_ns()); });

  auto& on_signal = core.io[AVR_DATA_TO_IO(probe::avr_signal_register)].w;
  probe_ = [&core, before = on_signal](std::uint8_t value) {
    before.c(&core, probe::avr_signal_register, value, before.param);
  };
  on_signal = {this, [](avr_t*, avr_io_addr_t, std::uint8_t value, void* board) {
                 static_cast<Board*>(board)->signal(value);
               }};
  const auto finish_if_quiet = [](avr_t*, avr_cycle_count_t now,
                                  void* context) -> avr_cycle_count_t {
    Board& board = *static_cast<Board*>(context);
    const std::size_t writes = board.module_.counts().writes();
    if (std::exchange(board.writes_, writes) != writes) return now + quiet_cycles;
    board.probe_(finish_signal);
    return 0;
  };
  avr_cycle_timer_register(&core, quiet_cycles, finish_if_quiet, this);
  on_start(core);
}

void Board::signal(std::uint8_t value) {
  if (value == 0x80) {
    jobs_.push_back({core_->cycle - job_start_, module_.glass()});
  } else if (value >= 0x40 && value < 0x80) {
    job_start_ = core_->cycle;
    on_job(value - 0x40);
  } else {
    probe_(value == 0xFF ? finish_signal : value);
  }
}

std::uint64_t Board::time_ns() const {
  return core_->cycle * 1'000'000'000 / avr_hertz;
}

unsigned Board::bits(const std::string& line, Register which, unsigned tied) const {
  const auto group = wiring_.find(line);
  if (group == wiring_.end()) return tied;
  unsigned value = 0;
  unsigned place = 0;
  for (const PortPin pin : group->second)
    value |= (core_->data[pin.port + which] >> pin.bit & 1U) << place++;
  return value;
}

bool Board::controls_are_outputs() const {
  for (const auto& [line, pins] : wiring_) {
    if (line != "data" && bits(line, direction) != (1U << pins.size()) - 1) return false;
  }
  return true;
}

/// One output is enough for a conflict in a read, and one input for a floating write.
sim::Direction Board::data_direction() const {
  const bool reading = bits("rw") != 0 || bits("rd", output, 1) == 0;
  const unsigned outputs = bits("data", direction);
  return (reading ? outputs != 0 : outputs == 0xFF) ? sim::Direction::output
                                                    : sim::Direction::input;
}

void Board::drive_i2c() {
  const auto is_free = [this](const std::string& line) {
    if ((bits(line, direction) & bits(line)) != 0) {
      module_.report(sim::Rule::forbidden, 0, "an open-drain line is driven high");
    }
    return bits(line, direction) == 0;
  };
  i2c_pins_->drive(time_ns(), is_free("scl"), is_free("sda"));
}

void Board::drive() {
  if (i2c_pins_) return drive_i2c();
  if (!controls_are_outputs()) return;
  const sim::Pins before = std::exchange(pins_, {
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
                                                });
  if (spi_.sending() && (pins_.select != before.select || pins_.a0 != before.a0)) {
    module_.report(sim::Rule::timing, 0, "the select or A0 changes while a byte is going out");
  }
  if (parallel_) parallel_->drive(time_ns(), pins_);
  if (serial_) serial_->drive(time_ns(), pins_);
}

std::uint8_t Board::sample(std::uint16_t port) {
  if (i2c_pins_) {
    const auto bit_of = [&](const std::string& line, bool high) {
      const PortPin pin = wiring_.at(line).at(0);
      return pin.port == port && high ? 1U << pin.bit : 0U;
    };
    return static_cast<std::uint8_t>(bit_of("scl", i2c_pins_->scl(time_ns())) |
                                     bit_of("sda", i2c_pins_->sda(time_ns())));
  }
  if (!parallel_) return 0;
  unsigned byte = parallel_->sample(time_ns());
  unsigned value = 0;
  for (const PortPin pin : wiring_.at("data")) {
    if (pin.port == port) value |= (byte & 1) << pin.bit;
    byte >>= 1;
  }
  return static_cast<std::uint8_t>(value);
}

void Board::take_spi(std::uint8_t byte) {
  if (!controls_are_outputs() || bits("select") != 0) return;
  if (!spi_.in_mode_0_with_high_bit_first()) {
    module_.report(sim::Rule::framing, 0, "SPI is not in mode 0, most significant bit first");
  }
  module_.advance_to(time_ns());
  static_cast<void>(bits("a0") != 0 ? module_.data(1, &byte, 1) : module_.command(1, &byte, 1));
}

}  // namespace monopage::test
