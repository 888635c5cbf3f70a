#pragma once

// The whole simulator.
#include <monopage/sim/panel.hpp>
#include <monopage/sim/render.hpp>
