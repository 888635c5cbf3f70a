// Lets clang-tidy read C that is written for SDCC. The names are SDCC's own keywords.
#pragma once

#define __at(address)
#define __code
#define __sbit volatile _Bool
