#pragma once

#include <monopage/host/diagnostic.hpp>

// What a scan of source files can report.
namespace monopage::convert::message {

using host::DiagnosticKind;

constexpr DiagnosticKind no_sources{"no_sources", "this folder holds no C, C++ or Arduino source"};
constexpr DiagnosticKind scan_forbidden{
    "scan_forbidden",
    "the permissions of a folder do not let the scan read this; change them, or use --exclude"};
constexpr DiagnosticKind nothing_excluded{"nothing_excluded",
                                          "--{option} '{value}' matches nothing that is scanned"};
constexpr DiagnosticKind name_unfit_for_rule{
    "name_unfit_for_rule",
    "neither Make nor Ninja can read this name in a depfile, because of '{character}'; rename it, "
    "or leave it out with --exclude"};
constexpr DiagnosticKind name_unfit_for_tool{
    "name_unfit_for_tool",
    "{tool} misreads a name with '{character}' in a depfile, and then remakes the font always or "
    "never; if you build with {tool}, rename it"};
constexpr DiagnosticKind folder_not_watched{
    "folder_not_watched",
    "a depfile cannot hold this name, so a new source in this folder will not remake the font"};
constexpr DiagnosticKind string_too_long{
    "string_too_long",
    "this string is longer than the limit of {limit} MiB; leave the file out with --exclude"};
constexpr DiagnosticKind typed_text_too_long{
    "typed_text_too_long",
    "with --order or --driver, the text may have at most {limit} characters"};
constexpr DiagnosticKind invisible_character{
    "invisible_character",
    "this string holds the invisible character {code}, which gets no glyph; delete it, or the "
    "firmware draws a box there"};
constexpr DiagnosticKind single_byte_euro{
    "single_byte_euro",
    "this string holds € as the byte 0x80, but a GBK font has it as A2E3; write \"\\xA2\\xE3\", or "
    "save the file as UTF-8"};
constexpr DiagnosticKind more_string_warnings{"more_string_warnings",
                                              "{count#more warning} about strings left out"};
constexpr DiagnosticKind malformed_string{
    "malformed_string",
    "this string is not {encoding} text; save the file as UTF-8 or GBK, or name its encoding with "
    "--input-encoding"};
constexpr DiagnosticKind gbk_backslash{
    "gbk_backslash",
    "a GBK character in this string ends in the byte of a backslash, which a compiler that does "
    "not know GBK takes for an escape"};
constexpr DiagnosticKind mixed_encodings{
    "mixed_encodings",
    "{gbk_file}:{gbk_line} has a GBK string and {utf8_file}:{utf8_line} a UTF-8 one, and compilers "
    "pass both through as they are; save the files in one encoding, or give --encoding if your "
    "compiler converts them"};
constexpr DiagnosticKind escapes_in_other_encoding{
    "escapes_in_other_encoding",
    "these escapes spell {character} in {other_encoding}, which a {encoding} font cannot draw"};
constexpr DiagnosticKind icon_in_other_encoding{
    "icon_in_other_encoding", "a {encoding} font cannot draw {macro}; write {better}"};

}  // namespace monopage::convert::message
