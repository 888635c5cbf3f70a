#include "convert/decode/decode.hpp"

#include <fmt/core.h>
#include <algorithm>

#include "cli/output.hpp"
#include "cli/pictures.hpp"
#include "cli/progress.hpp"
#include "cli/values.hpp"
#include "convert/place.hpp"

namespace monopage::cli {
namespace {

constexpr std::size_t most_tables_reported = 20;

convert::DecodeOptions decode_options(const Arguments& arguments) {
  convert::DecodeOptions options{
      .given = {size_value(arguments, "size"),
                choice_value(arguments, "layout", convert::layouts()),
                choice_value(arguments, "bit-order", convert::bit_orders())},
      .encoding = choice_value(arguments, "input-encoding", convert::input_encodings()),
      .names = arguments.values("table")};
  if (arguments.has("polarity") || arguments.has("invert"))
    options.polarity = polarity_value(arguments);
  return options;
}

/// The options that choose it.
std::string as_options(convert::Reading reading) {
  return fmt::format("--size {} --layout {} --bit-order {}", to_string(reading.size),
                     name_of(reading.packing.layout, convert::layouts()),
                     name_of(reading.packing.bit_order, convert::bit_orders()));
}

std::string_view basis_words(convert::Basis basis) {
  return basis == convert::Basis::option ? "as given"
         : basis == convert::Basis::file ? "from the file"
                                         : "guessed";
}

convert::Table to_table(const convert::DecodedTable& decoded, std::string symbol) {
  convert::Table table{std::move(symbol), {}};
  for (const convert::DecodedRun& run : decoded.runs) {
    table.parts.insert(table.parts.end(), run.parts.begin(), run.parts.end());
  }
  return table;
}

void report_choice(const convert::DecodedTable& decoded, const Arguments& arguments) {
  const convert::DecodedRun& first = decoded.runs.front();
  const convert::Packing packing = first.reading.packing;
  const std::string title = decoded.name.empty() ? "table" : decoded.name;
  note(host::located(decoded.place, fmt::format("{} ({}); {} ({})",
                                                describe(to_table(decoded, title), packing.layout),
                                                basis_words(first.size_basis), to_string(packing),
                                                basis_words(first.packing_basis))));
  const auto close = std::find_if(decoded.runs.begin(), decoded.runs.end(),
                                  [](const auto& run) { return run.is_close(); });
  if (close == decoded.runs.end() || arguments.has("candidates")) return;
  warn(host::located(
      decoded.place,
      fmt::format("a close call: {} is nearly as likely; compare them with --candidates",
                  as_options(close->candidates[1].reading))));
}

/// The candidates of a table from left to right, and their names.
host::Picture candidate_sheet(const convert::DecodedTable& decoded) {
  constexpr int gap = 6;
  constexpr std::size_t most_glyphs = 64;
  const convert::DecodedRun& run = decoded.runs.front();
  std::vector<host::Picture> sheets;
  for (const convert::Candidate& candidate : run.candidates) {
    note(host::located(decoded.place,
                       fmt::format("candidate {}: {}", &candidate - run.candidates.data() + 1,
                                   as_options(candidate.reading))));
    if (!sheets.empty()) sheets.emplace_back(gap, 1);
    sheets.push_back(convert::contact_sheet(read_as(run.data, candidate.reading, most_glyphs), 72));
  }
  return host::side_by_side(sheets);
}

std::vector<convert::Table> decoded_tables(const Arguments& arguments, convert::Language language) {
  const std::string& file = arguments.operands.front();
  const convert::DecodeOptions options = decode_options(arguments);
  const std::string bytes = host::read_file(file);
  std::vector<std::string> doubts;
  const std::vector<convert::DecodedTable> found = [&] {
    const Progress progress("working out the tables");
    return convert::decode_tables(bytes, convert::shown_name(file), options,
                                  [&](const std::string& doubt) { doubts.push_back(doubt); });
  }();
  for (const std::string& doubt : doubts) warn(doubt);
  std::vector<convert::Table> tables;
  for (const convert::DecodedTable& decoded : found) {
    if (tables.size() < most_tables_reported) report_choice(decoded, arguments);
    const std::string prefix = arguments.has("name") ? arguments.value("name") + "_" : "";
    std::string symbol = found.size() == 1 ? output_symbol(arguments, language, decoded.name)
                                           : convert::make_symbol(prefix + decoded.name, language);
    tables.push_back(arguments.has("candidates")
                         ? convert::Table{symbol, {{candidate_sheet(decoded)}}}
                         : to_table(decoded, std::move(symbol)));
  }
  if (found.size() > most_tables_reported)
    note(fmt::format("and {} more tables", found.size() - most_tables_reported));
  convert::make_symbols_distinct(tables);
  return tables;
}

void run_decode(const Arguments& arguments) {
  protect_inputs(arguments, arguments.operands);
  const convert::Format& format = output_format(arguments);
  convert::Document document = output_document(arguments, output_packing(arguments, format, "to-"));
  const bool to_terminal = !arguments.has("output") && !arguments.has("format");
  if (arguments.has("candidates") && !to_terminal && format.write != convert::write_png &&
      format.write != convert::write_pbm) {
    throw UsageError("--candidates makes a picture; write it to the terminal, a .png or a .pbm");
  }
  document.tables = decoded_tables(arguments, format.language);
  if (!to_terminal) return deliver(arguments, format, document);
  const std::vector<host::Picture> shown = convert::shown_parts(document);
  Arguments shown_once = arguments;
  shown_once.options.erase("preview");
  deliver(shown_once, {{"-", terminal_sheet(shown)}}, shown);
}

}  // namespace

Command decode_command() {
  const std::vector<Option> own = {
      {"size", "WxH", "The size of the picture, or of one glyph"},
      {"table", "NAME", "Read only this table of the file; may be repeated", {}, Count::many},
      {"candidates", "", "Show the likeliest readings side by side"},
      {"input-encoding", "NAME", "The encoding of the file",
       choice_names(convert::input_encodings())},
  };
  const std::vector<Option> again = {
      {"to-layout", "NAME", "The layout of the table written", choice_names(convert::layouts())},
      {"to-bit-order", "NAME", "The bit order of the table written",
       choice_names(convert::bit_orders())},
      {"to-polarity", "NAME", "The polarity of the table written",
       choice_names(convert::polarities())},
  };
  return {"decode",
          "Turn a C or assembler table back into a picture, or into another table",
          {"TABLE", "A C, assembler, Intel HEX or binary file, or - for standard input"},
          join_options({own, packing_options(), output_options(), again}),
          {"monopage decode old_logo.c",
           "monopage decode hz.asm --size 16x16 --layout 逐行式 -o hz.png",
           "monopage decode old_logo.c -o logo.hpp"},
          run_decode};
}

}  // namespace monopage::cli
