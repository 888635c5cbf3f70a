#pragma once

#include <monopage/monopage.h>

#ifdef __cplusplus
extern "C" {
#endif

monopage_status supply_begin(const monopage_bus* bus);
monopage_status supply_show(float volts, float amperes, unsigned seconds);

#ifdef __cplusplus
}
#endif
