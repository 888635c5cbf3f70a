#include <avr_ioport.h>
#include <sim_avr.h>
#include <array>
#include <monopage/sim/module.hpp>
#include <sstream>

#include "bench/plain_screen.hpp"

#include "bench/sheet.hpp"
#include "bench/size_scene.hpp"
#include "support/machine.hpp"
#include "support/scratch.hpp"

namespace monopage::bench {
namespace {

/// An ST7565R on five pins, with no regard to timing.
class SpiListener {
 public:
  void set(Pin pin, bool high) {
    const bool rises = high && !level(pin);
    level(pin) = high;
    if (pin != Pin::clock || !rises || level(Pin::select)) return;
    byte_ = static_cast<std::uint8_t>(byte_ * 2 + (level(Pin::mosi) ? 1 : 0));
    if (++bit_count_ % 8 != 0) return;
    level(Pin::a0) ? module_.data(1, &byte_, 1) : module_.command(1, &byte_, 1);
  }

  host::Picture glass() const { return module_.glass(); }

 private:
  bool& level(Pin pin) { return levels_.at(static_cast<std::size_t>(pin)); }

  sim::Module module_{"st7565r-128x64"};
  std::array<bool, 5> levels_{};
  std::uint8_t byte_ = 0;
  unsigned bit_count_ = 0;
};

void on_port_pin(avr_irq_t* pin, std::uint32_t level, void* listener) {
  static_cast<SpiListener*>(listener)->set(static_cast<Pin>(pin->irq), level != 0);
}

/// Runs a program, checks its picture, and gives the depth of its stack.
unsigned run_size_program(const std::string& processor, const std::string& program) {
  SpiListener listener;
  const auto wire = [&](avr_t& core) {
    for (int pin = 0; pin <= static_cast<int>(Pin::clock); ++pin) {
      avr_irq_register_notify(avr_io_getirq(&core, AVR_IOCTL_IOPORT_GETIRQ('B'), pin), on_port_pin,
                              &listener);
    }
  };
  const test::Report report =
      (processor == "cortex-m0" ? test::run_m0(program) : test::run_avr(program, processor, wire))
          .at(0);
  for (const std::uint8_t change : report.bytes)
    listener.set(static_cast<Pin>(change / 2), change % 2 != 0);

  PlainScreen screen;
  screen.fonts[&font4] = {"gb16-bold", 16};
  draw_words(screen);
  if (program == "size_shapes") draw_shapes(screen);
  Sheet::check(processor + " " + program, listener.glass(), screen.picture);
  return report.stack_bytes;
}

}  // namespace

std::uint64_t bytes_in(const std::string& memory, const std::string& processor,
                       const std::string& program) {
  const std::string tool = processor == "cortex-m0" ? "arm-none-eabi-size" : "avr-size";
  std::istringstream sizes(test::Scratch().output(
      tool + " '" + test::program_path(program, processor) + "' | tail -n 1"));
  std::uint64_t text = 0, data = 0, bss = 0;
  sizes >> text >> data >> bss;
  return data + (memory == "flash" ? text : bss);
}

void program_sizes(Sheet& sheet) {
  sheet.table("Size of a program, in bytes",
              {"Processor", "Measure", "monopage", "Target", "u8g2", "u8g2 lean", "Stack"}, 2);
  for (const Row& cells : read_cases("sizes.tsv")) {
    const auto& [processor, program, memory] = std::tie(cells[0], cells[2], cells[3]);
    const std::uint64_t bytes =
        bytes_in(memory, processor, program) - bytes_in(memory, processor, "size_empty");
    sheet.row({processor, cells[1], sheet.against(bytes, std::stoull(cells[4])),
               grouped(std::stoull(cells[4])), grouped(std::stoull(cells[5])),
               grouped(std::stoull(cells[6])), grouped(run_size_program(processor, program))});
  }
}

void font_sizes(Sheet& sheet) {
  sheet.table("All of GB2312 and ASCII in `gb16`, with the UTF-8 index, in bytes",
              {"Form", "monopage", "Target", "u8g2"});
  const test::Scratch scratch;
  const auto size_with = [&](const std::string& option) {
    return scratch.output("monopage font --charset ascii --charset gb2312 --format mpf " + option)
        .size();
  };
  sheet.row({"Plain", sheet.against(size_with(""), 245'000), "245,000", "314,018"});
  sheet.row({"Packed", sheet.against(size_with("--packed"), 145'000), "145,000", ""});
}

}  // namespace monopage::bench
