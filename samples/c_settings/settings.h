#pragma once

#include <monopage/monopage.h>

#ifdef __cplusplus
extern "C" {
#endif

monopage_status settings_begin(const monopage_bus* bus);
/* Call this from the main loop, with a key or MONOPAGE_KEY_NONE. It never waits. */
monopage_status settings_run(monopage_key key, int16_t tenths, uint32_t now_ms);

#ifdef __cplusplus
}
#endif
