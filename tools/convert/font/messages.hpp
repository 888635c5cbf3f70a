#pragma once

#include <monopage/host/diagnostic.hpp>

// What reading, drawing and writing a font can report. The subject `characters` holds only the
// characters concerned, and `names` lists them for people, with their code points.
namespace monopage::convert::message {

using host::DiagnosticKind;

// Opening
constexpr DiagnosticKind unknown_font{"unknown_font",
                                      "there is no such file or built-in font, and no installed "
                                      "font has this name; see `monopage fonts`"};
constexpr DiagnosticKind not_a_font{"not_a_font",
                                    "this is not a font; give a TTF, OTF, TTC, BDF or PCF file, a "
                                    "source file whose table names its characters, or "
                                    "a ROM with a name such as HZK16 or ASC16"};
constexpr DiagnosticKind no_such_face{"no_such_face",
                                      "there is no face {face}; the last is {last}"};
constexpr DiagnosticKind no_character_map{"no_character_map", "the font has no character map"};
constexpr DiagnosticKind freetype_failed{
    "freetype_failed", "cannot {action} (FreeType error {code}); the file may be damaged"};
constexpr DiagnosticKind rom_cut_short{"rom_cut_short",
                                       "its {bytes} bytes are no whole number of {size} glyphs of "
                                       "{glyph_bytes} bytes; the file may be cut short"};
constexpr DiagnosticKind rom_trailing_bytes{"rom_trailing_bytes",
                                            "the file ends with {bytes#byte} more than a whole "
                                            "number of {size} glyphs, and those are not read"};
constexpr DiagnosticKind bdf_cut_short{"bdf_cut_short",
                                       "the file ends before its last glyph does; copy it again"};
constexpr DiagnosticKind bdf_bad_line{"bdf_bad_line",
                                      "a glyph's {field} is damaged here; correct this line"};
constexpr DiagnosticKind bdf_without_glyphs{"bdf_without_glyphs", "the BDF file holds no glyph"};

// Which face is used
constexpr DiagnosticKind installed_font_used{"installed_font_used",
                                             "{name} is face {face} of this file"};
constexpr DiagnosticKind first_face_used{
    "first_face_used",
    "using face 0, {name}; to choose another, add its number to the file name: {faces}"};
constexpr DiagnosticKind face_for_language{
    "face_for_language",
    "using face 0, {name}, but the text looks {language}; for those shapes give --{option} "
    "{file}:{face}, which is {better}"};
constexpr DiagnosticKind face_with_bitmaps{
    "face_with_bitmaps",
    "using face 0, {name}, which has only outlines at {size} pixels; for clearer bitmaps give "
    "--{option} {file}:{face}, which is {better}"};

// Missing characters. The first three are the details of the next three.
constexpr DiagnosticKind no_glyph{"no_glyph", "no font has {names}"};
constexpr DiagnosticKind no_gbk_code{"no_gbk_code", "GBK has no code for {names}"};
constexpr DiagnosticKind icon_font_needed{
    "icon_font_needed",
    "{code} is the icon {icon}; for icons give a second font, as in --font gb16 --font icons16"};
constexpr DiagnosticKind glyphs_missing{
    "glyphs_missing", "Add a fallback with --font, or go on without with --missing warn."};
constexpr DiagnosticKind gbk_codes_missing{"gbk_codes_missing",
                                           "Use UTF-8, or go on without with --missing warn."};
constexpr DiagnosticKind characters_left_out{"characters_left_out", ""};
constexpr DiagnosticKind glyphs_blank{
    "glyphs_blank",
    "the fonts have only blank glyphs for {names}; if you draw them, add a fallback with --font"};
constexpr DiagnosticKind nothing_to_draw{"nothing_to_draw", "there is no character to draw"};

// Drawing
constexpr DiagnosticKind no_such_strike{
    "no_such_strike",
    "this bitmap font has no size {height}, only {sizes}; leave out --{option}, or give --font an "
    "outline font, or a bitmap font of that size from `monopage fonts`"};
constexpr DiagnosticKind bad_font_height{
    "bad_font_height", "the font is {height} pixels high, and must be from 1 to {limit}"};
constexpr DiagnosticKind ascent_too_large{
    "ascent_too_large", "--{option} {ascent} is more than the font's height of {height} pixels"};
constexpr DiagnosticKind glyph_too_wide{
    "glyph_too_wide",
    "{names} is {width} pixels wide, and the limit is {limit}; use a smaller --size"};
constexpr DiagnosticKind glyphs_cut_off{
    "glyphs_cut_off", "cut off by the cell: {names}; change --size, --em, --ascent or --width"};
constexpr DiagnosticKind text_too_large{
    "text_too_large",
    "the text makes a picture of {width}x{height}, and a side is at most {limit}"};

// Writing
constexpr DiagnosticKind cannot_code_in_gbk{
    "cannot_code_in_gbk", "GBK has no code for {names}; leave it out, or use UTF-8"};
constexpr DiagnosticKind too_many_sections{"too_many_sections",
                                           "characters this scattered need {count} sections, and a "
                                           "font has at most 255; divide them between two fonts"};
constexpr DiagnosticKind font_too_large{"font_too_large",
                                        "the font has {bytes} bytes, and the limit is 16 MiB; "
                                        "choose fewer characters or a smaller size"};
constexpr DiagnosticKind wrong_size_for_rom{
    "wrong_size_for_rom",
    "{names} is {size}, but {rom} holds only {width}x{height}; give --size {height} --width "
    "{width}"};
constexpr DiagnosticKind not_in_gb2312{"not_in_gb2312", "HZK16 holds only GB2312, not {names}"};
constexpr DiagnosticKind gfx_code_too_large{
    "gfx_code_too_large",
    "a GFXfont cannot hold {names}: Adafruit GFX reads text one byte at a time, so its codes end "
    "at U+00FF; write a .hpp file, or use --arrange records"};
constexpr DiagnosticKind gfx_offset_too_large{
    "gfx_offset_too_large",
    "a GFXfont cannot hold {names}: its offsets do not fit a signed byte; use a smaller --size"};
constexpr DiagnosticKind gfx_font_too_large{
    "gfx_font_too_large",
    "a GFXfont cannot hold {names}: the bitmaps pass 65,535 bytes; use a smaller --size"};

}  // namespace monopage::convert::message
