#pragma once

#include <monopage/host/picture.hpp>
#include <monopage/sim/render.hpp>
#include <string>
#include <vector>

#include "convert/layout.hpp"
#include "convert/table/source_writer.hpp"

// What is to be written, in a form that every format takes.
namespace monopage::convert {

/// A glyph, a frame, a cell, or the share of one chip.
struct Part {
  host::Picture picture;
  std::string label{};  ///< For a comment before its bytes; any text, or none
};

enum class TableKind {
  picture,
  mask,  ///< Always 1 where the picture is solid, whatever the polarity
};

/// One named array: the bytes of its parts back to back.
struct Table {
  std::string symbol;
  std::vector<Part> parts;  ///< At least one
  int frame_milliseconds = 0;
  TableKind kind = TableKind::picture;
};

struct Document {
  std::vector<Table> tables;
  Packing packing{};
  Encoding encoding = Encoding::utf8;
  Provenance provenance{};
  std::string file_name = "-";
  sim::Look look = sim::Look::yellow_green;  ///< Of a PNG
};

/// Numbers the later of any tables that have the same symbol.
void make_symbols_distinct(std::vector<Table>& tables);

bool has_equal_parts(const Table& table);

std::string part_bytes(const Table& table, const Part& part, Packing packing);
std::string table_bytes(const Table& table, Packing packing);

/// The parts of all tables, as their bits would look on the glass.
std::vector<host::Picture> shown_parts(const Document& document);

/// The pictures for people to look at: left to right, in as many lines as keep it about `width`
/// pixels wide. One blank pixel divides them.
host::Picture contact_sheet(const std::vector<host::Picture>& pictures, int width = 256);

/// `logo: 37x21 pixels, 111 bytes`, or `spinner: 8 of 16x16 pixels, 256 bytes, 100 ms each`.
std::string describe(const Table& table, Layout layout);

/// The comment that stands before a part. It gives the size where the table's parts differ.
std::vector<std::string> part_comments(const Table& table);

/// A writer that already holds the document's opening comment.
SourceWriter open_source(const Document& document, Language language);

/// Where a file holds several tables, a comment that describes this one.
void introduce_table(SourceWriter& writer, const Document& document, const Table& table);

}  // namespace monopage::convert
