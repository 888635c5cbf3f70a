#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "convert/table/formats.hpp"

// The options and steps that every command which writes tables shares.
namespace monopage::cli {

/// The names of `convert::formats()`.
std::vector<std::string> format_names();

/// --output, --format, --name, --output-encoding, --preview and --preview-png.
std::vector<Option> output_options(const std::vector<std::string>& formats = format_names());

/// --layout, --bit-order, --polarity and --invert.
std::vector<Option> packing_options();

/// The lists one after another.
std::vector<Option> join_options(const std::vector<std::vector<Option>>& lists);

/// By --format, or else by the extension of --output; a C array on standard output.
const convert::Format& output_format(const Arguments& arguments);

/// By --polarity and --invert, each with `prefix` before its name.
convert::Polarity polarity_value(const Arguments& arguments, const std::string& prefix = "");

/// By the packing options, each with `prefix` before its name. Refuses what `format` cannot hold.
convert::Packing output_packing(const Arguments& arguments, const convert::Format& format,
                                const std::string& prefix = "");

/// By --name, or else after the output file, or else after `otherwise`.
std::string output_symbol(const Arguments& arguments, convert::Language language,
                          const std::string& otherwise);

/// A document that lacks only its tables and any notice.
convert::Document output_document(const Arguments& arguments, convert::Packing packing);

/// Throws when a file that the options would write is one of `inputs`, and has anything to lose.
void protect_inputs(const Arguments& arguments, const std::vector<std::string>& inputs);

/// The parts of the document, or none when no preview is asked for.
std::vector<host::Picture> pictures_to_preview(const Arguments& arguments,
                                               const convert::Document& document);

/// The pictures as block characters, in lines that a wide terminal can hold.
std::string terminal_sheet(const std::vector<host::Picture>& pictures);

/// Writes `files` and any --preview-png, all or none, and then shows any --preview of `pictures`.
void deliver(const Arguments& arguments, convert::Files files,
             const std::vector<host::Picture>& pictures, sim::Look look = sim::Look::yellow_green);

/// Writes the document in `format`, with its previews.
void deliver(const Arguments& arguments, const convert::Format& format,
             const convert::Document& document);

}  // namespace monopage::cli
