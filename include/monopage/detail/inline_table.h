/* With an inline variable a table has the same name in C++ as in C. GCC and Clang have those in
 * every dialect, and only need to be kept from warning of it. */
#pragma once
#pragma GCC system_header

/* clang-format off */
#if defined(__clang__)
#define MONOPAGE_INLINE_DATA                                   \
  _Pragma("clang diagnostic push")                             \
  _Pragma("clang diagnostic ignored \"-Wc++17-extensions\"")   \
  inline                                                       \
  _Pragma("clang diagnostic pop")
#else
#define MONOPAGE_INLINE_DATA inline
#endif
/* clang-format on */

#define MONOPAGE_TABLE(id, size) \
  extern "C" MONOPAGE_INLINE_DATA const uint8_t monopage_table_##id[size] MONOPAGE_WORD_ALIGNED
