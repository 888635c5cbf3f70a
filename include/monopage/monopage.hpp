// The whole C++ interface. A program pays only for what it calls.
#pragma once

#include "bitmap.hpp"
#include "blit.hpp"
#include "bus.hpp"
#include "bus/parallel.hpp"
#include "bus/serial.hpp"
#include "canvas.hpp"
#include "direct.hpp"
#include "display.hpp"
#include "flash_font.hpp"
#include "font.hpp"
#include "pattern.hpp"
#include "scroll.hpp"
#include "shapes.hpp"
#include "status.hpp"
#include "text.hpp"
