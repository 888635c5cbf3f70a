#pragma once

#include <cstdint>
#include <monopage/host/picture.hpp>
#include <string>
#include <vector>

namespace monopage::bench {

using Row = std::vector<std::string>;

/// The benchmark's output, in Markdown, and its verdict.
class Sheet {
 public:
  /// Starts a table, whose first `label_count` columns are text.
  void table(const std::string& title, const Row& columns, std::size_t label_count = 1);
  void row(const Row& cells);

  /// The cell for `count`. Over `target`, it is marked and counts as a miss.
  std::string against(std::uint64_t count, std::uint64_t target);
  /// Throws unless the pictures are equal: a count without the right picture is no result.
  static void check(const std::string& job, const host::Picture& drawn,
                    const host::Picture& expected);

  int miss_count() const { return miss_count_; }

  /// Every table under its heading.
  std::string text() const;
  /// `page` with the first table after each of those headings replaced. Throws if one is missing.
  std::string written_into(std::string page) const;

 private:
  struct Table {
    std::string heading;
    std::string rows;
  };

  std::vector<Table> tables_;
  int miss_count_ = 0;
};

/// `12,345`.
std::string grouped(std::uint64_t number);

/// The rows of a file in cases/, split at tabs, without the heading.
std::vector<Row> read_cases(const std::string& name);

/// The `flash` or the `ram` that a program takes.
std::uint64_t bytes_in(const std::string& memory, const std::string& processor,
                       const std::string& program);

inline const Row processors = {"atmega328p", "cortex-m0"};

// The parts of the benchmark.
void listed_speeds(Sheet& sheet);
void varied_speeds(Sheet& sheet);
void hidden_text_speeds(Sheet& sheet);
void flush_speeds(Sheet& sheet);
void bus_writes(Sheet& sheet);
void wire_speeds(Sheet& sheet);
void c_pin_bus_speeds(Sheet& sheet);
void menu_figures(Sheet& sheet);
void program_sizes(Sheet& sheet);
void c_program_sizes(Sheet& sheet);
void font_sizes(Sheet& sheet);

}  // namespace monopage::bench
