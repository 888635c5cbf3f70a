#include "convert/table/formats.hpp"

namespace monopage::convert {
namespace {

void write_labelled_parts(SourceWriter& writer, const Document& document, const Table& table,
                          const std::string& label) {
  if (&table != &document.tables.front()) writer.line();
  introduce_table(writer, document, table);
  writer.line(label);
  const std::vector<std::string> comments = part_comments(table);
  for (std::size_t i = 0; i < table.parts.size(); ++i) {
    if (!comments[i].empty()) writer.comment(comments[i], 4);
    writer.bytes(part_bytes(table, table.parts[i], document.packing));
  }
}

}  // namespace

// With no segment and no END, so that it can be included or pasted anywhere in a program.
Files write_a51(const Document& document) {
  SourceWriter writer = open_source(document, Language::a51);
  for (const Table& table : document.tables) {
    write_labelled_parts(writer, document, table, table.symbol + ":");
  }
  return {{document.file_name, writer.finish()}};
}

// A module whose tables SDCC's C sees as `extern const __code unsigned char symbol[]`.
Files write_sdas(const Document& document) {
  SourceWriter writer = open_source(document, Language::sdas);
  writer.line("    .area CONST (CODE)\n");
  for (const Table& table : document.tables) {
    write_labelled_parts(writer, document, table, "_" + table.symbol + "::");
  }
  return {{document.file_name, writer.finish()}};
}

}  // namespace monopage::convert
