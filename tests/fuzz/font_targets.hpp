#pragma once

#include <string_view>

namespace monopage::test {

/// A source file, through the encoding guess, the lexer and the scan.
void fuzz_scan(std::string_view input);

/// A font file or a ROM, through fitting to the binary font.
void fuzz_font_source(std::string_view input);

/// An .mpf file in external storage.
void fuzz_external_font(std::string_view input);

}  // namespace monopage::test
