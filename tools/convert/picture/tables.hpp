#pragma once

#include <monopage/host/error.hpp>
#include <monopage/sim/panel.hpp>
#include <optional>
#include <string>
#include <vector>

#include "convert/picture/recipe.hpp"
#include "convert/table/document.hpp"

namespace monopage::convert {

/// The table of one file, and after it any mask. Without `frame_milliseconds`, an animation keeps
/// its length. Warns of a blank result, and of frames that the file shows for unequal times.
std::vector<Table> to_tables(const std::string& symbol, Frames frames, const Recipe& recipe,
                             std::optional<int> frame_milliseconds, const host::Warn& warn);

/// Cuts each part, which has the size of the panel, into the shares of its chips.
void divide_by_chip(Table& table, const sim::Panel& panel);

}  // namespace monopage::convert
