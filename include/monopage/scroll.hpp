#pragma once

#include "canvas.hpp"

namespace monopage {

/// Moves the picture up by `rows`, or down when negative. The rows that come into view are blank.
///
/// The next flush moves the controller's start line and sends only those rows. With a clip set,
/// only the clipped area moves, as ordinary drawing: that is how a header stays put.
void scroll(Canvas& canvas, int rows);

/// Moves what is within the clip left by `columns`, or right when negative, for marquees and
/// rolling charts. The columns that come into view are blank.
void scroll_sideways(Canvas& canvas, int columns);

}  // namespace monopage
