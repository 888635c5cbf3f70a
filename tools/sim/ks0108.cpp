#include "chip.hpp"

namespace monopage::sim::detail {
namespace {

class Ks0108 final : public Chip {
 public:
  explicit Ks0108(Setup setup)
      : Chip(std::move(setup), {.columns = 64, .lines = 64, .commons = 64}) {}

  std::optional<std::uint8_t> status(bool resetting) const override {
    return static_cast<std::uint8_t>((state_.on ? 0 : 0x20) | (resetting ? 0x10 : 0));
  }

 private:
  enum Opcode {
    display_off = 0x3E,
    display_on = 0x3F,
    column_0 = 0x40,
    page_0 = 0xB8,
    start_line_0 = 0xC0,
  };

  void load_defaults() override {
    state_.charge_pump = true;
    lose_address(page_part | column_part, "after a reset");
  }

  bool execute(std::uint8_t opcode, Operands /*operands*/) override {
    if (within(opcode, display_off, display_on)) {
      state_.on = opcode == display_on;
    } else if (within(opcode, column_0, column_0 + 63)) {
      set_column(opcode - column_0);
    } else if (within(opcode, page_0, page_0 + 7)) {
      set_page(opcode - page_0);
    } else if (opcode >= start_line_0) {
      state_.start_line = opcode - start_line_0;
    } else {
      return false;
    }
    return true;
  }

  void advance() override { state_.column = (state_.column + 1) % 64; }
};

}  // namespace

std::unique_ptr<Chip> make_ks0108(Chip::Setup setup) {
  return std::make_unique<Ks0108>(std::move(setup));
}

}  // namespace monopage::sim::detail
