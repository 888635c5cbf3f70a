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
  /// Prints a heading and starts a table, whose first `label_count` columns are text.
  void table(const std::string& title, const Row& columns, std::size_t label_count = 1);
  void row(const Row& cells);

  /// The cell for `count`, marked when it is over `target`. That counts as a miss, unless the
  /// figure `name` is in cases/shortfalls.tsv and no worse than it says.
  std::string against(std::uint64_t count, std::uint64_t target, const std::string& name = "");
  /// Throws unless the pictures are equal: a count without the right picture is no result.
  static void check(const std::string& job, const host::Picture& drawn,
                    const host::Picture& expected);

  int miss_count() const { return miss_count_; }

 private:
  int miss_count_ = 0;
};

/// `12,345`.
std::string grouped(std::uint64_t number);

/// The rows of a file in cases/, split at tabs, without the heading.
std::vector<Row> read_cases(const std::string& name);

inline const Row processors = {"atmega328p", "cortex-m0"};

// The parts of the benchmark.
void listed_speeds(Sheet& sheet);
void varied_speeds(Sheet& sheet);
void flush_speeds(Sheet& sheet);
void bus_writes(Sheet& sheet);
void program_sizes(Sheet& sheet);
void font_sizes(Sheet& sheet);

}  // namespace monopage::bench
