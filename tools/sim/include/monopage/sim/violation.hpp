#pragma once

#include <cstddef>
#include <iosfwd>
#include <string>
#include <vector>

namespace monopage::sim {

enum class Rule {
  undefined_command,  ///< Or an operand out of range, or a factory test
  outside_ram,        ///< An access past the last column, or to a page that does not exist
  unknown_behaviour,  ///< What happens is undocumented or differs between chips; strict mode only
  forbidden,          ///< Not allowed in the chip's present mode, or on this chip at all
  in_reset,           ///< An access before, during or too soon after a reset
  busy,               ///< An access while the busy flag is set
  bus_conflict,       ///< A read from two chips, or the processor driving against a chip
  no_such_chip,
  timing,   ///< A pulse, set-up or hold time that is too short
  framing,  ///< A byte or a command that is cut short, or a bad I2C control byte
};

struct Violation {
  Rule rule;
  int chip;           ///< From 0 at the left; -1 when it concerns no single chip
  std::size_t write;  ///< How many bytes the module had been sent, the offending one included
  std::string message;
};

using Violations = std::vector<Violation>;

/// One line for each: `write 12, chip 0: ...`. Empty when there are none.
std::string to_text(const Violations& violations);

std::ostream& operator<<(std::ostream& stream, const Violation& violation);

}  // namespace monopage::sim
