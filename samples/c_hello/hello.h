#pragma once

#include <monopage/monopage.h>

#ifdef __cplusplus
extern "C" {
#endif

monopage_status hello(const monopage_bus* bus);

#ifdef __cplusplus
}
#endif
