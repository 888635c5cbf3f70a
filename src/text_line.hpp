#pragma once

#include <monopage/text.hpp>

namespace monopage {
namespace detail {

/// Draws or measures up to the next `\n`, which it leaves unread, and moves the pen to the right.
/// Every glyph of every text call is placed by this one loop.
Status write_line(Pen& pen, const Face& face);

/// Draws one glyph that `face.find` gave, for a kind of font that is made of other fonts.
Status draw_glyph(const Face& face, Code code, const Glyph& glyph, Canvas& canvas, Point at,
                  Brush brush);

}  // namespace detail
}  // namespace monopage
