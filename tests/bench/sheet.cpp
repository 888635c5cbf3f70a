#include "bench/sheet.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>
#include <sstream>

#include "support/scratch.hpp"

namespace monopage::bench {

void Sheet::table(const std::string& title, const Row& columns, std::size_t label_count) {
  fmt::print("\n### {}\n\n", title);
  row(columns);
  for (std::size_t column = 0; column < columns.size(); ++column)
    fmt::print("{}", column < label_count ? "|---" : "|--:");
  fmt::print("|\n");
}

void Sheet::row(const Row& cells) {
  fmt::print("| {} |\n", fmt::join(cells, " | "));
}

std::string Sheet::against(std::uint64_t count, std::uint64_t target, const std::string& name) {
  if (count <= target) return grouped(count);
  const std::vector<Row> known = read_cases("shortfalls.tsv");
  const auto excuses = [&](const Row& cells) {
    return cells[0] == name && count <= std::stoull(cells[1]);
  };
  if (std::none_of(known.begin(), known.end(), excuses)) ++miss_count_;
  return grouped(count) + " MISSED";
}

void Sheet::check(const std::string& job, const host::Picture& drawn,
                  const host::Picture& expected) {
  if (drawn != expected)
    throw host::Error(job + " drew\n" + to_text(drawn) + "and not\n" + to_text(expected));
}

std::string grouped(std::uint64_t number) {
  return number < 1000 ? std::to_string(number)
                       : fmt::format("{},{:03}", grouped(number / 1000), number % 1000);
}

std::vector<Row> read_cases(const std::string& name) {
  std::istringstream file(host::read_file(test::project_path("tests/bench/cases/" + name)));
  std::vector<Row> rows;
  for (std::string line; std::getline(file, line);) {
    std::istringstream cells(line);
    Row& row = rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, '\t');) row.push_back(cell);
  }
  rows.erase(rows.begin());
  return rows;
}

}  // namespace monopage::bench
