#pragma once

#include <monopage/host/files.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "convert/table/document.hpp"

namespace monopage::convert {

/// The file that the document names comes first; a C source is followed by its header.
using Files = std::vector<host::OutputFile>;

struct Format {
  std::vector<std::string_view> names;  ///< The first is the one we write
  std::vector<std::string_view> extensions;
  Language language;
  std::optional<Packing> required;  ///< The one layout and bit order that it can hold, if any
  Files (*write)(const Document& document);
};

const std::vector<Format>& formats();

/// Null when there is none. Case is ignored.
const Format* format_named(std::string_view name);
const Format* format_for_file(const std::string& file_name);

Files write_c(const Document& document);
Files write_progmem(const Document& document);
Files write_c51(const Document& document);
Files write_xbm(const Document& document);
Files write_library_cpp(const Document& document);
Files write_library_c(const Document& document);
Files write_a51(const Document& document);
Files write_sdas(const Document& document);
Files write_binary(const Document& document);
Files write_intel_hex(const Document& document);
Files write_pbm(const Document& document);
Files write_png(const Document& document);

/// `bytes` as Intel HEX records from address 0.
std::string to_intel_hex(std::string_view bytes);

}  // namespace monopage::convert
