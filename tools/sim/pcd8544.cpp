#include "chip.hpp"

namespace monopage::sim::detail {
namespace {

class Pcd8544 final : public Chip {
 public:
  explicit Pcd8544(Setup setup)
      : Chip(std::move(setup), {.columns = 84, .lines = 48, .commons = 48}) {}

  std::optional<std::uint8_t> status(bool /*resetting*/) const override { return std::nullopt; }

 private:
  enum Opcode { no_operation = 0x00, function_0 = 0x20 };
  enum FunctionBit { extended_bit = 1, vertical_bit = 2, power_down_bit = 4 };
  enum BasicOpcode {
    blank = 0x08,
    all_on = 0x09,
    normal = 0x0C,
    inverted = 0x0D,
    page_0 = 0x40,
    column_0 = 0x80,
  };
  enum ExtendedOpcode { temperature_0 = 0x04, bias_0 = 0x10, contrast_0 = 0x80 };

  void load_defaults() override {
    state_.asleep = true;
    state_.addressing = Addressing::horizontal;
  }

  bool execute(std::uint8_t opcode, Operands /*operands*/) override {
    if (within(opcode, function_0, function_0 + 7)) {
      state_.asleep = (opcode & power_down_bit) != 0;
      state_.addressing =
          (opcode & vertical_bit) != 0 ? Addressing::vertical : Addressing::horizontal;
      state_.extended_commands = (opcode & extended_bit) != 0;
      return true;
    }
    return opcode == no_operation || (state_.extended_commands ? extended(opcode) : basic(opcode));
  }

  bool basic(std::uint8_t opcode) {
    if (within(opcode, blank, all_on) || within(opcode, normal, inverted)) {
      state_.on = opcode != blank;
      state_.all_on = opcode == all_on;
      state_.inverted = opcode == inverted;
    } else if (within(opcode, page_0, page_0 + 5)) {
      set_page(opcode - page_0);
    } else if (within(opcode, column_0, column_0 + 83)) {
      set_column(opcode - column_0);
    } else {
      return false;
    }
    return true;
  }

  bool extended(std::uint8_t opcode) {
    if (within(opcode, temperature_0, temperature_0 + 3)) {
      state_.temperature_coefficient = opcode - temperature_0;
    } else if (within(opcode, bias_0, bias_0 + 7)) {
      state_.bias = opcode - bias_0;
    } else if (opcode >= contrast_0) {
      state_.contrast = opcode - contrast_0;
      state_.charge_pump = true;  // The glass stays dark until it is given a voltage.
    } else {
      return false;
    }
    return true;
  }

  void advance() override {
    const auto step_column = [this] { return state_.column = (state_.column + 1) % 84; };
    const auto step_page = [this] { return state_.page = (state_.page + 1) % 6; };
    if (state_.addressing == Addressing::horizontal) {
      if (step_column() == 0) step_page();
    } else if (step_page() == 0) {
      step_column();
    }
  }
};

}  // namespace

std::unique_ptr<Chip> make_pcd8544(Chip::Setup setup) {
  return std::make_unique<Pcd8544>(std::move(setup));
}

}  // namespace monopage::sim::detail
