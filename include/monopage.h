// What an Arduino sketch includes first: the IDE finds a library by a header at the top level.
#pragma once

#if !defined(ARDUINO) || !defined(__cplusplus)
#error "This header is for sketches. Include <monopage/monopage.hpp>, or in C <monopage/monopage.h>"
#endif

#include "monopage/arduino/console.hpp"
#include "monopage/arduino/pin_buses.hpp"
#include "monopage/arduino/printer.hpp"
#include "monopage/monopage.hpp"
