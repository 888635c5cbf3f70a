/* The whole C interface, for C99 and for C++. See docs/c-api.md.
 *
 * Each call is the C++ call of the same name, with a point as x and y, and an area as x, y, width
 * and height. The caller supplies all storage. An object with an `_init` function must not be
 * copied or moved, and whatever it is given must outlive it. With a null pointer, or a static
 * object that has not been initialised, a call does nothing and any status says so. */
#pragma once

#include "c/bitmap.h"
#include "c/bus.h"
#include "c/canvas.h"
#include "c/display.h"
#include "c/font.h"
#include "c/format.h"
#include "c/keys.h"
#include "c/menu.h"
#include "c/panel.h"
#include "c/rotated.h"
#include "c/settings.h"
#include "c/shapes.h"
#include "c/text.h"
#include "c/types.h"
#include "c/widgets.h"
