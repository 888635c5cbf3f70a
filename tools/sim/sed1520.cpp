#include "chip.hpp"

namespace monopage::sim::detail {
namespace {

class Sed1520 final : public Chip {
 public:
  explicit Sed1520(Setup setup)
      : Chip(std::move(setup), {.columns = 80, .lines = 32, .commons = 32}) {}

  std::optional<std::uint8_t> status(bool resetting) const override {
    return epson_status(resetting);
  }

  // At a duty of 1/16 the master and the slave scan the same 16 lines.
  std::optional<int> line_on(int common, RowWiring glass) const override {
    return Chip::line_on(common % state_.scanned_rows, glass);
  }

 private:
  enum Opcode {
    last_column = 0x4F,
    last_column_code = 0x7F,
    adc_normal = 0xA0,
    adc_reversed = 0xA1,
    static_drive_off = 0xA4,
    static_drive_on = 0xA5,
    duty_16 = 0xA8,
    duty_32 = 0xA9,
    display_off = 0xAE,
    display_on = 0xAF,
    page_0 = 0xB8,
    start_line_0 = 0xC0,
    modify_begin = 0xE0,
    software_reset = 0xE2,
    modify_end = 0xEE,
  };

  void load_defaults() override {
    state_.page = 3;
    state_.charge_pump = true;
  }

  bool execute(std::uint8_t opcode, Operands /*operands*/) override {
    if (opcode <= last_column_code) {
      set_column(opcode);
      return opcode <= last_column;
    }
    if (within(opcode, adc_normal, adc_reversed)) {
      state_.columns_reversed = opcode == adc_reversed;
    } else if (within(opcode, static_drive_off, static_drive_on)) {
      state_.all_on = opcode == static_drive_on;
    } else if (within(opcode, duty_16, duty_32)) {
      state_.scanned_rows = opcode == duty_16 ? 16 : 32;
    } else if (within(opcode, display_off, display_on)) {
      state_.on = opcode == display_on;
    } else if (within(opcode, page_0, page_0 + 3)) {
      set_page(opcode - page_0);
    } else if (within(opcode, start_line_0, start_line_0 + 31)) {
      state_.start_line = opcode - start_line_0;
    } else if (opcode == modify_begin) {
      enter_read_modify_write();
    } else if (opcode == modify_end) {
      leave_read_modify_write();
    } else if (opcode == software_reset) {
      state_.start_line = 0;
      set_page(3);
      lose_address(column_part, "after E2");
    } else {
      return false;
    }
    state_.asleep = !state_.on && state_.all_on;
    return true;
  }

  void advance() override { ++state_.column; }  // It halts at 80, one past the RAM.
};

}  // namespace

std::unique_ptr<Chip> make_sed1520(Chip::Setup setup) {
  return std::make_unique<Sed1520>(std::move(setup));
}

}  // namespace monopage::sim::detail
