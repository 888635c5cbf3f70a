#include "a.h"
/* b */ "温\xe6\xb8\xa9\u5EA6" R"x(
)x" L'c' 1'0 // \
