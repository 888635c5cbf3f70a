#pragma once

#include <stdint.h>

namespace monopage {

/// The outcome of anything that touches a bus or external storage. The numbers never change.
enum class Status : uint8_t {
  ok = 0,
  bus_error = 1,        ///< A transfer failed. The next flush sends what was lost.
  timeout = 2,          ///< The controller stayed busy.
  in_progress = 3,      ///< A step-by-step flush has more to do.
  bad_argument = 4,     ///< A size, place or value that the call cannot take.
  unsupported = 5,      ///< The controller or bus chosen at run time lacks the feature.
  read_error = 6,       ///< A font's read callback failed.
  bad_font = 7,         ///< A font is truncated, damaged, or not yet opened.
  unknown_version = 8,  ///< A font was written for a later release.
  mixed_encodings = 9,  ///< A chain holds both a UTF-8 and a GBK font.
};

}  // namespace monopage

/// Makes a call, and returns its `Status` from the enclosing function unless that is `ok`.
#define MONOPAGE_TRY(...)                                                    \
  do {                                                                       \
    const ::monopage::Status monopage_outcome = (__VA_ARGS__);               \
    if (monopage_outcome != ::monopage::Status::ok) return monopage_outcome; \
  } while (false)
