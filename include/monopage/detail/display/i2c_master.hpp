// An I2C master on two open-drain pins.
#pragma once

#include "../../bus.hpp"
#include "../kernels/memory.hpp"
#include "pauses.hpp"

namespace monopage {
namespace detail {

constexpr uint32_t slowest_i2c_hertz = 10000;
constexpr uint32_t fastest_i2c_hertz = 1000000;

enum class I2cPause : uint8_t {
  hold,   ///< From the fall of SCL until SDA changes
  setup,  ///< From there until SCL rises
  high,   ///< While SCL is high, and on either side of a start or a stop
  poll,   ///< Between two looks at a clock that a device holds low
};

constexpr unsigned i2c_hold_ns = 300;
constexpr unsigned i2c_poll_ns = 1000;
/// So a device may hold the clock for at least 25 ms, as on an SMBus.
constexpr unsigned most_i2c_polls = 25000;

/// The clock is high for 48% of its period. That meets the I2C specification at each of its speeds.
constexpr uint16_t i2c_high_ns(uint32_t hertz) {
  return static_cast<uint16_t>((480000000 + hertz - 1) / hertz);
}

constexpr unsigned i2c_pause_ns(I2cPause pause, unsigned high_ns) {
  // The low part is a twelfth longer. A little more than that needs no division.
  // clang-format off
  return pause == I2cPause::hold  ? i2c_hold_ns
       : pause == I2cPause::setup ? high_ns + high_ns / 16 + high_ns / 32 + 2 - i2c_hold_ns
       : pause == I2cPause::high  ? high_ns
                                  : i2c_poll_ns;
  // clang-format on
}

/// Makes the pauses of a bus whose speed is a constant. The C API has another.
template <uint32_t hertz>
struct I2cTimer {
  static_assert(hertz >= slowest_i2c_hertz && hertz <= fastest_i2c_hertz,
                "The I2C clock is from 10,000 to 1,000,000 Hz");

  template <I2cPause which, typename Pins>
  static MONOPAGE_INLINE void pause(Pins& pins) {
    // Every pause but a poll ends in the change of a pin, which takes its own time.
    constexpr unsigned nanoseconds = rest_of(i2c_pause_ns(which, i2c_high_ns(hertz)),
                                             which == I2cPause::poll ? 0 : pin_ns_of<Pins>(0));
    pins.template delay_ns<nanoseconds>();
  }
};

/// Turns `Pins` into a port for `I2cBus`.
template <typename Pins, typename Timer>
class I2cMaster : public Pins {
 public:
  static constexpr unsigned features =
      (features_of<Pins>() & bus_feature::reset) | bus_feature::read;
  static constexpr size_t max_transfer = 0xFFFF;

  constexpr I2cMaster() : Pins() {}
  constexpr explicit I2cMaster(const Pins& its_pins) : Pins(its_pins) {}

  Status write(uint8_t address, uint8_t control, const uint8_t* bytes, size_t count) {
    Status status = start(static_cast<uint8_t>(address << 1));
    if (status == Status::ok) status = send(control);
    for (; status == Status::ok && count != 0; --count) status = send(*bytes++);
    return stop(status);
  }

  Status read(uint8_t address, uint8_t control, uint8_t* bytes, size_t count) {
    MONOPAGE_TRY(write(address, control, nullptr, 0));
    Status status = start(static_cast<uint8_t>(address << 1 | 1));
    for (; status == Status::ok && count != 0; --count) status = receive(*bytes++, count == 1);
    return stop(status);
  }

 private:
  template <I2cPause which>
  MONOPAGE_INLINE void wait() {
    Timer::template pause<which>(static_cast<Pins&>(*this));
  }

  MONOPAGE_NOINLINE bool await_clock() {
    for (unsigned left = most_i2c_polls; left != 0; --left) {
      wait<I2cPause::poll>();
      if (Pins::read_scl()) return true;
    }
    return false;
  }

  /// Returns false if a device holds the clock low for too long.
  MONOPAGE_INLINE bool raise_clock() {
    Pins::set_scl(true);
    if (!Pins::read_scl() && !await_clock()) return false;
    wait<I2cPause::high>();
    return true;
  }

  /// One period of the clock, which starts and ends high.
  MONOPAGE_INLINE bool pulse(bool data_level) {
    Pins::set_scl(false);
    wait<I2cPause::hold>();
    Pins::set_sda(data_level);
    wait<I2cPause::setup>();
    return raise_clock();
  }

  /// The same for the places where speed does not matter.
  MONOPAGE_NOINLINE bool spare_pulse(bool data_level) { return pulse(data_level); }

  Status start(uint8_t address_byte) {
    Pins::set_sda(true);
    wait<I2cPause::setup>();  // With the next pause, the bus is free for long enough.
    if (!raise_clock()) return Status::timeout;
    // If the processor was reset in the middle of a transfer, a device may still hold SDA low. It
    // lets go within a byte and its acknowledge.
    for (Small left = 9; !Pins::read_sda(); --left) {
      if (left == 0 || !spare_pulse(true)) return Status::timeout;
    }
    Pins::set_sda(false);
    wait<I2cPause::high>();
    return send(address_byte);
  }

  Status send(uint8_t byte) {
    // The ones that are shifted in leave SDA free for the ninth bit, which is the acknowledge.
    for (Small left = 9; left != 0; --left, byte = static_cast<uint8_t>(byte << 1 | 1)) {
      if (!pulse((byte & 0x80) != 0)) return Status::timeout;
    }
    return Pins::read_sda() ? Status::bus_error : Status::ok;
  }

  Status receive(uint8_t& byte, bool is_last) {
    for (Small left = 8; left != 0; --left) {
      if (!spare_pulse(true)) return Status::timeout;
      byte = static_cast<uint8_t>(byte << 1 | (Pins::read_sda() ? 1 : 0));
    }
    return spare_pulse(is_last) ? Status::ok : Status::timeout;
  }

  /// Ends a transfer whose outcome so far is `status`, and leaves both lines free.
  Status stop(Status status) {
    if (status != Status::timeout && !spare_pulse(false)) status = Status::timeout;
    Pins::set_sda(true);
    return status;
  }
};

}  // namespace detail
}  // namespace monopage
