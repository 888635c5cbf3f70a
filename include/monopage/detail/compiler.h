/* What the library asks of the compiler, for C and C++. */
#pragma once

/* src/options.hpp defines this too, when it turns optimisation on. */
#if defined(__OPTIMIZE__) && !defined(MONOPAGE_OPTIMISED)
#define MONOPAGE_OPTIMISED
#endif

/* Without optimisation, inlining only makes a program larger. */
#if defined(__GNUC__) && defined(MONOPAGE_OPTIMISED)
#define MONOPAGE_INLINE inline __attribute__((always_inline))
#else
#define MONOPAGE_INLINE inline
#endif

#if defined(__GNUC__)
#define MONOPAGE_NOINLINE __attribute__((noinline))
#define MONOPAGE_IS_CONSTANT(value) __builtin_constant_p(value)
#else
#define MONOPAGE_NOINLINE
#define MONOPAGE_IS_CONSTANT(value) 0
#endif

/* Lets the compiler check the arguments against a format. Both numbers count from 1. */
#if defined(__MINGW32__) && !defined(__clang__)
#define MONOPAGE_PRINTF(pattern, values) \
  __attribute__((__format__(__gnu_printf__, pattern, values)))
#elif defined(__GNUC__)
#define MONOPAGE_PRINTF(pattern, values) __attribute__((__format__(__printf__, pattern, values)))
#else
#define MONOPAGE_PRINTF(pattern, values)
#endif

/* Follows a parameter or a member function. It tells Clang that the result points into that
 * parameter or object, so that Clang warns if the result outlives a temporary. GCC has no such
 * attribute. */
#if defined(__clang__) && __clang_major__ >= 7 && defined(__cplusplus)
#define MONOPAGE_LIFETIME_BOUND [[clang::lifetimebound]]
#else
#define MONOPAGE_LIFETIME_BOUND
#endif

#if !defined(__AVR__) && (defined(__GNUC__) || defined(__CC_ARM) || defined(__ICCARM__))
#define MONOPAGE_WORD_ALIGNED __attribute__((aligned(4)))
#else
#define MONOPAGE_WORD_ALIGNED
#endif

/* The ESP8266 is the Xtensa processor that has no register windows. It keeps ordinary constants in
 * RAM, and its flash can be read only by aligned 32-bit loads. Its RTOS SDK, which defines
 * ESP_PLATFORM, deals with both itself. */
#if defined(__XTENSA__) && !defined(ESP_PLATFORM) && \
    (defined(__XTENSA_CALL0_ABI__) || defined(ESP8266))
#define MONOPAGE_FLASH_IN_WORDS

/* Some SDKs put only the section with exactly this name in flash. Each `group` still makes a
 * separate section, which the linker can drop. The `#` turns the flags that GCC appends into a
 * comment. */
#define MONOPAGE_FLASH_SECTION(group) ".irom.text,\"aG\",@progbits,monopage_flash_" #group " #"
#define MONOPAGE_FLASH_GROUP(group) \
  __attribute__((section(MONOPAGE_FLASH_SECTION(group)), aligned(4)))
#endif

/* Puts constant data in flash, as PROGMEM does. It is empty where constants are there anyway. */
#if defined(__AVR__) && !defined(__clang__)
#define MONOPAGE_FLASH __attribute__((__progmem__))
#elif defined(MONOPAGE_FLASH_IN_WORDS)
#define MONOPAGE_FLASH MONOPAGE_FLASH_GROUP(__COUNTER__)
#else
#define MONOPAGE_FLASH
#endif

/* Every constant object in src has one of these after its name, unless it belongs to a template.
 * Without -fdata-sections, the objects of monopage.cpp would share one section, and a program that
 * needs one of them would get them all, with everything that they point to. Position-independent
 * code is left alone, because there the loader must be able to write an object's pointers. */
#if defined(__GNUC__) && defined(__ELF__) && !defined(__PIC__)
#define MONOPAGE_OWN_SECTION(name) __attribute__((section(".rodata.monopage." #name)))
#else
#define MONOPAGE_OWN_SECTION(name)
#endif

/* The same, in place of MONOPAGE_FLASH. With both, avr-gcc would ignore the name of the section. */
#if defined(__AVR__) && !defined(__clang__)
#define MONOPAGE_OWN_FLASH_SECTION(name) __attribute__((section(".progmem.data.monopage." #name)))
#elif defined(MONOPAGE_FLASH_IN_WORDS)
#define MONOPAGE_OWN_FLASH_SECTION(name) MONOPAGE_FLASH
#else
#define MONOPAGE_OWN_FLASH_SECTION(name) MONOPAGE_OWN_SECTION(name)
#endif

/* MONOPAGE_FLASH for a static member of a template. GCC ignores the section of such a member unless
 * its name depends on the template's arguments, so `dependent` is any number that does. */
#if defined(MONOPAGE_FLASH_IN_WORDS)
#define MONOPAGE_TEMPLATE_FLASH(dependent)                               \
  __attribute__((section((dependent) ? MONOPAGE_FLASH_SECTION(templates) \
                                     : MONOPAGE_FLASH_SECTION(templates))))
#else
#define MONOPAGE_TEMPLATE_FLASH(dependent) MONOPAGE_FLASH
#endif
