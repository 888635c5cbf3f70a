// The SSD1306, SSD1309 and SH1106.
#include "chip.hpp"

namespace monopage::sim::detail {
namespace {

/// The commands that all three have.
class Oled : public Chip {
 public:
  std::optional<std::uint8_t> status(bool /*resetting*/) const override {
    return static_cast<std::uint8_t>(state_.on ? 0 : 0x40);
  }

  std::optional<int> line_on(int common, RowWiring glass) const override {
    return Chip::line_on(common_of(pin_of(common, glass), state_.row_wiring), glass);
  }

 protected:
  enum Opcode {
    last_column_nibble = 0x1F,
    start_line_0 = 0x40,
    contrast = 0x81,
    remap_off = 0xA0,
    remap_on = 0xA1,
    show_ram = 0xA4,
    all_on = 0xA5,
    normal = 0xA6,
    inverted = 0xA7,
    multiplex = 0xA8,
    display_off = 0xAE,
    display_on = 0xAF,
    page_0 = 0xB0,
    scan_normal = 0xC0,
    scan_reversed = 0xC8,
    row_offset = 0xD3,
    clock = 0xD5,
    precharge = 0xD9,
    com_pins = 0xDA,
    deselect_level = 0xDB,
    no_operation = 0xE3,
  };

  Oled(Setup setup, int columns)
      : Chip(std::move(setup), {.columns = columns,
                                .lines = 64,
                                .commons = 64,
                                .mirroring = Mirroring::probably_on_write}) {}

  void load_defaults() override {
    state_.asleep = true;
    state_.precharge = 0x22;
  }

  int operand_count(std::uint8_t opcode) const override {
    const bool has_one = opcode == contrast || opcode == multiplex || opcode == row_offset ||
                         opcode == clock || within(opcode, precharge, deselect_level);
    return has_one ? 1 : 0;
  }

  bool execute(std::uint8_t opcode, Operands operands) override {
    if (opcode <= last_column_nibble) {
      set_column_nibble(opcode);
    } else if (within(opcode, page_0, page_0 + 7)) {
      set_page(opcode - page_0);
    } else if (within(opcode, start_line_0, start_line_0 + 63)) {
      state_.start_line = opcode - start_line_0;
    } else if (within(opcode, remap_off, remap_on)) {
      state_.columns_reversed = opcode == remap_on;
    } else if (within(opcode, show_ram, all_on)) {
      state_.all_on = opcode == all_on;
    } else if (within(opcode, normal, inverted)) {
      state_.inverted = opcode == inverted;
    } else if (within(opcode, display_off, display_on)) {
      state_.on = opcode == display_on;
      state_.asleep = !state_.on;
    } else if (opcode == scan_normal || opcode == scan_reversed) {
      state_.rows_reversed = opcode == scan_reversed;
    } else {
      return opcode == no_operation || set_register(opcode, operands);
    }
    return true;
  }

 private:
  bool set_register(std::uint8_t opcode, Operands operands) {
    switch (opcode) {
      case contrast:
        state_.contrast = operands[0];
        return true;
      case multiplex:
        state_.scanned_rows = (operands[0] & 63) + 1;
        return true;
      case row_offset:
        state_.row_offset = operands[0] & 63;
        return true;
      case clock:
        state_.clock = operands[0];
        return true;
      case precharge:
        state_.precharge = operands[0];
        return true;
      case com_pins:
        state_.row_wiring = static_cast<RowWiring>(operands[0] >> 4 & 3);
        return true;
      case deselect_level:
        state_.deselect_level = operands[0];
        return true;
      default:
        return false;
    }
  }

  static bool alternates(RowWiring wiring) {
    return wiring == RowWiring::alternate || wiring == RowWiring::alternate_swapped;
  }
  static int bank_swap(RowWiring wiring) {
    return wiring >= RowWiring::sequential_swapped ? 32 : 0;
  }
  static int pin_of(int common, RowWiring wiring) {
    return (alternates(wiring) ? common / 2 + common % 2 * 32 : common) ^ bank_swap(wiring);
  }
  static int common_of(int pin, RowWiring wiring) {
    pin ^= bank_swap(wiring);
    return alternates(wiring) ? pin % 32 * 2 + pin / 32 : pin;
  }
};

class Sh1106 final : public Oled {
 public:
  explicit Sh1106(Setup setup) : Oled(std::move(setup), 132) {}

 private:
  enum OwnOpcode {
    pump_voltage_0 = 0x30,
    converter = 0xAD,
    modify_begin = 0xE0,
    modify_end = 0xEE
  };

  void load_defaults() override {
    Oled::load_defaults();
    state_.contrast = 0x80;
    state_.clock = 0x50;
    state_.deselect_level = 0x35;
    state_.pump_voltage = 2;
    state_.charge_pump = true;
  }

  int operand_count(std::uint8_t opcode) const override {
    return opcode == converter ? 1 : Oled::operand_count(opcode);
  }

  bool execute(std::uint8_t opcode, Operands operands) override {
    if (within(opcode, pump_voltage_0, pump_voltage_0 + 3)) {
      state_.pump_voltage = opcode - pump_voltage_0;
    } else if (opcode == converter) {
      if (!within(operands[0], 0x8A, 0x8B)) reject_operand("8A or 8B");
      state_.charge_pump = (operands[0] & 1) != 0;
    } else if (opcode == modify_begin) {
      enter_read_modify_write();
    } else if (opcode == modify_end) {
      leave_read_modify_write();
    } else {
      return Oled::execute(opcode, operands);
    }
    return true;
  }

  void advance() override {
    if (state_.column == 131) doubt_address(column_part, "after the last column");
    Chip::advance();
  }
};

/// The SSD1306 and the SSD1309.
class Ssd130x final : public Oled {
 public:
  explicit Ssd130x(Setup setup) : Oled(std::move(setup), 128) {}

 private:
  enum OwnOpcode {
    addressing = 0x20,
    column_window = 0x21,
    page_window = 0x22,
    fade = 0x23,
    scroll_right = 0x26,
    scroll_left = 0x27,
    scroll_up_right = 0x29,
    scroll_up_left = 0x2A,
    step_right = 0x2C,
    step_left = 0x2D,
    scroll_off = 0x2E,
    scroll_on = 0x2F,
    charge_pump = 0x8D,
    scroll_area = 0xA3,
    current_reference = 0xAD,
    zoom = 0xD6,
    gpio = 0xDC,
    lock = 0xFD,
  };

  bool is_ssd1309() const { return controller() == Controller::ssd1309; }

  void load_defaults() override {
    Oled::load_defaults();
    state_.contrast = 0x7F;
    state_.clock = 0x80;
    state_.deselect_level = 0x20;
    state_.last_column = 127;
    state_.last_page = 7;
    state_.charge_pump = is_ssd1309();  // Its supply is always outside the chip.
    page_mode_start_ = 0;
  }

  int operand_count(std::uint8_t opcode) const override {
    switch (opcode) {
      case addressing:
        return 1;
      case column_window:
      case page_window:
      case scroll_area:
        return 2;
      case scroll_right:
      case scroll_left:
        return is_ssd1309() ? 7 : 6;
      case scroll_up_right:
      case scroll_up_left:
        return is_ssd1309() ? 7 : 5;
      case step_right:
      case step_left:
        return is_ssd1309() ? 7 : 0;
      case gpio:
      case lock:
        return is_ssd1309() ? 1 : 0;
      case fade:
      case charge_pump:
      case current_reference:
      case zoom:
        return is_ssd1309() ? 0 : 1;
      default:
        return Oled::operand_count(opcode);
    }
  }

  bool execute(std::uint8_t opcode, Operands operands) override {
    if (state_.locked && opcode != lock) return true;
    if (opcode <= last_column_nibble || within(opcode, page_0, page_0 + 7)) {
      address_in_page_mode(opcode);
    } else if (within(opcode, column_window, page_window)) {
      set_window(opcode, operands);
    } else if (opcode == addressing) {
      state_.addressing = static_cast<Addressing>(operands[0] & 3);
      if (state_.addressing == Addressing::invalid) reject_operand("00, 01 or 02");
    } else if (within(opcode, scroll_off, scroll_on)) {
      // A scroll rotates RAM by an amount that nobody knows.
      if (state_.scrolling && opcode == scroll_off && strict()) scramble_ram();
      state_.scrolling = opcode == scroll_on;
    } else if (opcode == charge_pump && !is_ssd1309()) {
      state_.charge_pump = (operands[0] & 4) != 0;
    } else if (opcode == current_reference && !is_ssd1309()) {
      state_.current_reference = operands[0];
    } else if (opcode == lock && is_ssd1309()) {
      state_.locked = (operands[0] & 4) != 0;
    } else if (opcode == multiplex && (operands[0] & 63) < 15) {
      reject_operand("0F to 3F");
    } else {
      // The other commands with operands are accepted and have no effect here.
      return Oled::execute(opcode, operands) || operand_count(opcode) != 0;
    }
    return true;
  }

  void address_in_page_mode(std::uint8_t opcode) {
    Oled::execute(opcode, nullptr);
    unsigned part = page_part;
    if (opcode <= last_column_nibble) {
      // The nibble goes into a start register. The other nibble of the pointer may come from there.
      const bool low = opcode < 0x10;
      const int other = low ? 0xF0 : 0x0F;
      part = low ? low_nibble : high_nibble;
      page_mode_start_ = (page_mode_start_ & other) | (state_.column & ~other);
      if (page_mode_start_ != state_.column) {
        doubt_address(column_part & ~part, "when only one of its nibbles is sent");
      }
    }
    if (state_.addressing != Addressing::page) {
      doubt_address(part, "when it is set by a page-mode command in another mode");
    }
  }

  void set_window(std::uint8_t opcode, Operands operands) {
    if (opcode == column_window) {
      state_.first_column = operands[0] & 127;
      state_.last_column = operands[1] & 127;
      set_column(state_.first_column);
    } else {
      state_.first_page = operands[0] & 7;
      state_.last_page = operands[1] & 7;
      set_page(state_.first_page);
    }
    if (state_.addressing == Addressing::page) {
      doubt_address(opcode == column_window ? column_part : page_part,
                    "when it is set by 21 or 22 in page mode");
    }
  }

  bool ram_is_open() override {
    if (state_.scrolling) report(Rule::forbidden, "RAM is accessed during a scroll; send 2E first");
    if (state_.addressing == Addressing::invalid) {
      report(Rule::forbidden, "RAM is accessed in addressing mode 3, which does not exist");
    }
    return !state_.locked && state_.addressing != Addressing::invalid;
  }

  /// Moves `position` on, and says whether it went back to `first`.
  static bool step(int& position, int first, int last, int count) {
    const bool at_end = position == last;
    position = at_end ? first : (position + 1) % count;
    return at_end;
  }
  bool step_column() { return step(state_.column, state_.first_column, state_.last_column, 128); }
  bool step_page() { return step(state_.page, state_.first_page, state_.last_page, 8); }

  void advance() override {
    if (state_.addressing == Addressing::horizontal) {
      if (step_column()) step_page();
    } else if (state_.addressing == Addressing::vertical) {
      if (step_page()) step_column();
    } else if (step(state_.column, page_mode_start_, 127, 128) && page_mode_start_ != 0) {
      doubt_address(column_part, "after the last column");
    }
  }

  int page_mode_start_ = 0;
};

}  // namespace

std::unique_ptr<Chip> make_oled(Chip::Setup setup) {
  if (setup.controller == Controller::sh1106) return std::make_unique<Sh1106>(std::move(setup));
  return std::make_unique<Ssd130x>(std::move(setup));
}

}  // namespace monopage::sim::detail
