// Buses on any of Arduino's pins. `Wiring` is a type of yours that gives each pin's number:
//
//     struct Wiring {
//       static constexpr int clock = 7, mosi = 6, a0 = 5, cs = 4, reset = 3;
//     };
//     mp::arduino::BitBangSpiBus<mp::panel::pcd8544_84x48, Wiring> bus;
//
// Call `bus.begin()` before the display's `begin`.
#pragma once

#include "../bus/parallel.hpp"
#include "../bus/serial.hpp"
#include "pins.hpp"

namespace monopage {
namespace arduino {
namespace detail {

template <typename Panel, typename Wiring>
class BitBangPins : public ControlPins<Panel, Wiring, PinList<Wiring::cs>> {
 public:
  void begin() {
    ControlPins<Panel, Wiring, PinList<Wiring::cs>>::begin();
    clock_.begin();
    mosi_.begin();
  }
  MONOPAGE_INLINE void set_clock(bool high) { clock_.set(high); }
  MONOPAGE_INLINE void set_mosi(bool high) { mosi_.set(high); }

 private:
  Pin<Wiring::clock> clock_;
  Pin<Wiring::mosi> mosi_;
};

/// `read_line` is R/W or /RD.
template <typename Panel, typename Wiring, int read_line>
class ParallelPins : public ControlPins<Panel, Wiring, typename Wiring::Selects> {
  using Control = ControlPins<Panel, Wiring, typename Wiring::Selects>;
  static_assert(PinGroup<typename Wiring::Data>::count == 8, "Data must list D0 to D7");

 public:
  static constexpr unsigned features =
      Control::features | (read_line == not_wired ? 0 : bus_feature::read);

  void write_byte(uint8_t value) {
    if (read_line != not_wired && released_) {
      data_.drive();
      released_ = false;
    }
    data_.set(value);
  }
  void release_data() {
    if (!released_) data_.release();
    released_ = true;
  }
  uint8_t read_byte() { return data_.levels(); }

 protected:
  void begin_data(bool read_line_at_rest) {
    read_line_.begin();
    read_line_.set(read_line_at_rest);
    data_.begin();
    released_ = false;
  }

  Pin<read_line> read_line_;

 private:
  PinGroup<typename Wiring::Data> data_;
  bool released_ = false;
};

template <typename Panel, typename Wiring>
class Pins6800 : public ParallelPins<Panel, Wiring, Wiring::rw> {
  static_assert(PinGroup<typename Wiring::Enables>::count == pins_for<typename Panel::Enables>(),
                "Enables must list one pin for each E line of the panel");

 public:
  void begin() {
    enables_.begin();
    enables_.set(Panel::Enables::idle);
    ParallelPins<Panel, Wiring, Wiring::rw>::begin();
    this->begin_data(false);
  }
  void set_enables(uint8_t levels) { enables_.set(levels); }
  void set_rw(bool high) { this->read_line_.set(high); }

 private:
  PinGroup<typename Wiring::Enables> enables_;
};

template <typename Panel, typename Wiring>
class Pins8080 : public ParallelPins<Panel, Wiring, Wiring::rd> {
 public:
  void begin() {
    ParallelPins<Panel, Wiring, Wiring::rd>::begin();
    wr_.begin();
    wr_.set(true);
    this->begin_data(true);
  }
  void set_wr(bool high) { wr_.set(high); }
  void set_rd(bool high) { this->read_line_.set(high); }

 private:
  Pin<Wiring::wr> wr_;
};

}  // namespace detail

/// `Wiring` has `clock`, `mosi`, `a0`, `cs` and `reset`. The last two may be `not_wired`.
template <typename Panel, typename Wiring>
using BitBangSpiBus =
    detail::Begins<monopage::BitBangSpiBus<Panel, detail::BitBangPins<Panel, Wiring>>>;

/// `Wiring` has the `PinList`s `Data`, `Selects` and `Enables`, and `a0`, `rw` and `reset`. The
/// last two may be `not_wired`; tie R/W low then.
template <typename Panel, typename Wiring>
using Bus6800 = detail::Begins<monopage::Bus6800<Panel, detail::Pins6800<Panel, Wiring>>>;

/// `Wiring` has the `PinList`s `Data` and `Selects`, and `a0`, `wr`, `rd` and `reset`. The last two
/// may be `not_wired`; tie /RD high then.
template <typename Panel, typename Wiring>
using Bus8080 = detail::Begins<monopage::Bus8080<Panel, detail::Pins8080<Panel, Wiring>>>;

}  // namespace arduino
}  // namespace monopage
