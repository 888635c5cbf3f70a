#include "bench/sheet.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>
#include <sstream>

#include "support/scratch.hpp"

namespace monopage::bench {

void Sheet::table(const std::string& title, const Row& columns, std::size_t label_count) {
  tables_.push_back({"\n### " + title + "\n\n", ""});
  row(columns);
  for (std::size_t column = 0; column < columns.size(); ++column)
    tables_.back().rows += column < label_count ? "|---" : "|--:";
  tables_.back().rows += "|\n";
}

void Sheet::row(const Row& cells) {
  tables_.back().rows += fmt::format("| {} |\n", fmt::join(cells, " | "));
}

std::string Sheet::against(std::uint64_t count, std::uint64_t target) {
  if (count <= target) return grouped(count);
  ++miss_count_;
  return grouped(count) + " MISSED";
}

std::string Sheet::text() const {
  std::string text;
  for (const Table& table : tables_) text += table.heading + table.rows;
  return text;
}

std::string Sheet::written_into(std::string page) const {
  for (const Table& table : tables_) {
    const std::size_t start = page.find("\n|", page.find(table.heading));
    if (start == std::string::npos)
      throw host::Error("The page has no table under" + table.heading);
    const std::size_t end = std::min(page.find("\n\n", start), page.size() - 1);
    page.replace(start + 1, end - start, table.rows);
  }
  return page;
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
