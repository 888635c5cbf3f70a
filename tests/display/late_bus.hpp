#pragma once

#include <monopage/sim/module.hpp>

namespace monopage::test {

/// Like DMA at its worst: a transfer takes a few polls, and reads all its bytes in the last.
class LateBus {
 public:
  explicit LateBus(sim::Module& module) : module_(module) {}

  static constexpr unsigned features = sim::Module::features | bus_feature::background;

  Status command(std::uint8_t chips, const std::uint8_t* bytes, std::size_t count) {
    ++blocking_calls_;
    return idle().command(chips, bytes, count);
  }
  Status data(std::uint8_t chips, const std::uint8_t* bytes, std::size_t count) {
    ++blocking_calls_;
    return idle().data(chips, bytes, count);
  }
  void delay_ms(unsigned milliseconds) { idle().delay_ms(milliseconds); }
  void set_reset(ResetLine line) { idle().set_reset(line); }
  Status read_status(std::uint8_t chips, std::uint8_t& status) {
    return idle().read_status(chips, status);
  }
  Status read_data(std::uint8_t chips, std::uint8_t* bytes, std::size_t count) {
    return idle().read_data(chips, bytes, count);
  }

  Status start_command(std::uint8_t chips, const std::uint8_t* bytes, std::size_t count) {
    return start({&sim::Module::command, chips, bytes, count});
  }
  Status start_data(std::uint8_t chips, const std::uint8_t* bytes, std::size_t count) {
    return start({&sim::Module::data, chips, bytes, count});
  }

  Status poll() {
    ++polls_;
    if (polls_left_ == 0) module_.report(sim::Rule::forbidden, -1, "a poll with no transfer");
    if (--polls_left_ > 0) return Status::in_progress;
    return (module_.*transfer_.send)(transfer_.chips, transfer_.bytes, transfer_.count);
  }

  bool busy() const { return polls_left_ > 0; }
  int polls() const { return polls_; }
  int blocking_calls() const { return blocking_calls_; }

 private:
  struct Transfer {
    Status (sim::Module::*send)(std::uint8_t, const std::uint8_t*, std::size_t);
    std::uint8_t chips;
    const std::uint8_t* bytes;
    std::size_t count;
  };

  sim::Module& idle() {
    if (busy()) module_.report(sim::Rule::forbidden, -1, "a call during a transfer");
    return module_;
  }

  Status start(const Transfer& transfer) {
    idle();
    transfer_ = transfer;
    polls_left_ = 1 + transfers_++ % 3;
    return Status::ok;
  }

  sim::Module& module_;
  Transfer transfer_ = {};
  int polls_left_ = 0;
  int transfers_ = 0;
  int polls_ = 0;
  int blocking_calls_ = 0;
};

}  // namespace monopage::test
