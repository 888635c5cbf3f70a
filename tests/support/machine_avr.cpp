#include <sim_avr.h>
#include <sim_io.h>
#include <monopage/host/error.hpp>

#include "support/elf.hpp"
#include "support/machine.hpp"
#include "support/probe.hpp"

// libsimavr has no way to free all that a core allocates.
extern "C" const char* __lsan_default_suppressions() {  // NOLINT: the sanitizer chose the name
  return "leak:libsimavr\n";
}

namespace monopage::test {
namespace {

constexpr std::uint64_t avr_cycle_limit = 2'000'000'000;

std::uint32_t stack_pointer(const avr_t& core) {
  return core.data[R_SPL] | static_cast<std::uint32_t>(core.data[R_SPH]) << 8;
}

void on_avr_signal(avr_t* core, avr_io_addr_t /*address*/, std::uint8_t value, void* reports) {
  static_cast<Reports*>(reports)->signal(value, core->cycle, stack_pointer(*core));
}

void on_avr_data(avr_t* /*core*/, avr_io_addr_t /*address*/, std::uint8_t value, void* reports) {
  static_cast<Reports*>(reports)->data(value);
}

}  // namespace

std::vector<Report> run_avr(const std::string& program, const std::string& processor,
                            const std::function<void(avr_t&)>& wire) {
  const std::string path = program_path(program, processor);
  Image image = read_elf(path);
  avr_t* core = avr_make_mcu_by_name(processor.c_str());
  if (core == nullptr || avr_init(core) != 0) throw host::Error("libsimavr has no " + processor);
  core->frequency = avr_hertz;
  for (Image::Segment& segment : image.segments) {
    avr_loadcode(core, reinterpret_cast<std::uint8_t*>(segment.bytes.data()),
                 static_cast<std::uint32_t>(segment.bytes.size()), segment.address);
  }

  Reports reports;
  avr_register_io_write(core, probe::avr_signal_register, on_avr_signal, &reports);
  avr_register_io_write(core, probe::avr_data_register, on_avr_data, &reports);
  if (wire) wire(*core);
  while (!reports.finished()) {
    const int state = avr_run(core);
    if (state == cpu_Done || state == cpu_Crashed || core->cycle > avr_cycle_limit) {
      throw host::Error({path}, "did not finish; it was at " + std::to_string(core->pc));
    }
    // While the `out` instructions that move the stack pointer go on, it is only half written.
    const unsigned opcode = core->flash[core->pc] | core->flash[core->pc + 1] << 8U;
    const bool writes_stack_pointer = (opcode & 0xFE0C) == 0xBE0C;  // out 0x3C to 0x3F
    if (!writes_stack_pointer) reports.stack_reached(stack_pointer(*core));
  }
  avr_terminate(core);
  return reports.all();
}

}  // namespace monopage::test
