#include <monopage/sim/violation.hpp>

#include <ostream>

namespace monopage::sim {
namespace {

std::string describe(const Violation& violation) {
  return "write " + std::to_string(violation.write) +
         (violation.chip < 0 ? "" : ", chip " + std::to_string(violation.chip)) + ": " +
         violation.message;
}

}  // namespace

std::string to_text(const Violations& violations) {
  std::string text;
  for (const Violation& violation : violations) text += describe(violation) + '\n';
  return text;
}

std::ostream& operator<<(std::ostream& stream, const Violation& violation) {
  return stream << describe(violation);
}

}  // namespace monopage::sim
