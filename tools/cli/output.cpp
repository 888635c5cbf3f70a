#include "cli/output.hpp"

#include <algorithm>
#include <iostream>
#include <monopage/host/error.hpp>

#include "cli/values.hpp"

namespace monopage::cli {
namespace {

constexpr int terminal_sheet_width = 136;

bool writes_standard_output(const Arguments& arguments) {
  return arguments.value("output", "-") == "-";
}

/// An absolute path becomes relative to the current folder, or failing that just its last name.
std::string without_folders(const std::string& word) {
  namespace fs = std::filesystem;
  fs::path path = host::to_path(word).lexically_normal();
  if (!path.has_filename()) path = path.parent_path();
  std::error_code unknown;
  const bool is_place = path.is_absolute() && path.has_filename() &&
                        (fs::exists(path, unknown) || (path.parent_path() != path.root_path() &&
                                                       fs::exists(path.parent_path(), unknown)));
  if (!is_place) return word;
  const fs::path relative = path.lexically_relative(fs::current_path(unknown));
  return host::to_name(relative.empty() || *relative.begin() == ".." ? path.filename() : relative);
}

std::vector<std::string> remake_command(const Arguments& arguments) {
  std::vector<std::string> command{"monopage"};
  for (std::size_t i = 0; i < arguments.words.size(); ++i) {
    const std::string& word = arguments.words[i];
    if (word == "--preview-png") ++i;
    if (word.starts_with("--preview")) continue;
    const std::size_t value = word.starts_with("--")   ? word.find('=') + 1
                              : word.starts_with("-o") ? 2
                                                       : 0;
    command.push_back(word.substr(0, value) + without_folders(word.substr(value)));
  }
  return command;
}

/// The user named only the source, so a header of that name may well be their own work.
bool would_destroy_own_work(const host::OutputFile& file, const Arguments& arguments) {
  std::error_code absent;
  if (file.name == arguments.value("output") || !file.name.ends_with(".h") ||
      !std::filesystem::is_regular_file(host::to_path(file.name), absent)) {
    return false;
  }
  const std::string old = host::read_file(file.name);
  if (old.empty() || old.find(convert::generated_mark) < old.find('\n')) return false;
  warn(host::located({file.name},
                     "left as it is, because monopage did not write it; remove it to "
                     "get the table's header"));
  return true;
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  for (const convert::Format& format : convert::formats()) names.emplace_back(format.names.front());
  return names;
}

std::vector<Option> output_options(const std::vector<std::string>& formats) {
  return {
      {"output", "FILE", "The file to write; its extension picks the format", {}, Count::once, 'o'},
      {"format", "NAME", "The format, whatever the extension", formats},
      {"name", "SYMBOL", "The table's name; by default that of the output file"},
      {"output-encoding", "NAME", "The encoding of the file's comments",
       choice_names(convert::output_encodings())},
      {"preview", "", "Also show the result in the terminal"},
      {"preview-png", "FILE", "Also save the result as a PNG of the module"},
  };
}

std::vector<Option> packing_options() {
  return {
      {"layout", "NAME", "The order of the bytes", choice_names(convert::layouts())},
      {"bit-order", "NAME", "The bit of the top or left pixel",
       choice_names(convert::bit_orders())},
      {"polarity", "NAME", "The bit value of a pixel that is on",
       choice_names(convert::polarities())},
      {"invert", "", "Swap on and off"},
  };
}

std::vector<Option> join_options(const std::vector<std::vector<Option>>& lists) {
  std::vector<Option> options;
  for (const auto& list : lists) options.insert(options.end(), list.begin(), list.end());
  return options;
}

const convert::Format& output_format(const Arguments& arguments) {
  if (arguments.has("format") || writes_standard_output(arguments)) {
    if (const auto* format = convert::format_named(arguments.value("format", "c"))) return *format;
    refuse_value(arguments, "format", either_of(format_names()));
  }
  if (const auto* format = convert::format_for_file(arguments.value("output"))) return *format;
  std::vector<std::string> extensions;
  for (const convert::Format& format : convert::formats()) {
    extensions.insert(extensions.end(), format.extensions.begin(), format.extensions.end());
  }
  throw UsageError("the name " + arguments.value("output") +
                   " does not tell the format; end it in " + either_of(extensions) +
                   ", or give --format");
}

convert::Polarity polarity_value(const Arguments& arguments, const std::string& prefix) {
  using convert::Polarity;
  const bool on_0 =
      choice_value(arguments, prefix + "polarity", convert::polarities()) == Polarity::on_0;
  return on_0 != arguments.has(prefix + "invert") ? Polarity::on_0 : Polarity::on_1;
}

convert::Packing output_packing(const Arguments& arguments, const convert::Format& format,
                                const std::string& prefix) {
  const convert::Packing usual = format.required.value_or(convert::Packing{});
  convert::Packing packing{
      choice_value(arguments, prefix + "layout", convert::layouts()).value_or(usual.layout),
      choice_value(arguments, prefix + "bit-order", convert::bit_orders())
          .value_or(usual.bit_order)};
  if (format.required && packing != usual) {
    throw UsageError("the format " + std::string(format.names.front()) + " always has layout " +
                     std::string(name_of(usual.layout, convert::layouts())) + " and bit order " +
                     std::string(name_of(usual.bit_order, convert::bit_orders())) +
                     "; for another order write plain arrays, such as a .h file");
  }
  packing.polarity = polarity_value(arguments, prefix);
  return packing;
}

std::string output_symbol(const Arguments& arguments, convert::Language language,
                          const std::string& otherwise) {
  if (!arguments.has("name")) {
    return writes_standard_output(arguments)
               ? convert::make_symbol(otherwise, language)
               : convert::symbol_for_file(arguments.value("output"), language);
  }
  std::string name = arguments.value("name");
  if (convert::is_valid_symbol(name, language)) return name;
  std::string symbol = convert::make_symbol(name, language);
  warn("'" + name + "' cannot be a symbol in this format, so the table is named " + symbol);
  return symbol;
}

convert::Document output_document(const Arguments& arguments, convert::Packing packing) {
  return {.tables = {},
          .packing = packing,
          .encoding = choice_value(arguments, "output-encoding", convert::output_encodings())
                          .value_or(convert::Encoding::utf8),
          .provenance = {remake_command(arguments)},
          .file_name = arguments.value("output", "-")};
}

void protect_inputs(const Arguments& arguments, const std::vector<std::string>& inputs) {
  namespace fs = std::filesystem;
  for (const char* option : {"output", "preview-png", "depfile"}) {
    const std::string name = arguments.value(option, "-");
    const fs::path output = host::to_path(name);
    std::error_code absent;
    if (name == "-" || !fs::is_regular_file(output, absent) || fs::is_empty(output, absent))
      continue;
    for (const std::string& input : inputs) {
      if (!fs::equivalent(output, host::to_path(input), absent)) continue;
      throw host::Error({name}, std::string("this is an input, and would be lost; give --") +
                                    option + " another name");
    }
  }
}

std::vector<host::Picture> pictures_to_preview(const Arguments& arguments,
                                               const convert::Document& document) {
  if (!arguments.has("preview") && !arguments.has("preview-png")) return {};
  return convert::shown_parts(document);
}

std::string terminal_sheet(const std::vector<host::Picture>& pictures) {
  return sim::to_terminal(convert::contact_sheet(pictures, terminal_sheet_width));
}

void deliver(const Arguments& arguments, convert::Files files,
             const std::vector<host::Picture>& pictures, sim::Look look) {
  std::erase_if(files, [&](const auto& file) { return would_destroy_own_work(file, arguments); });
  if (arguments.has("preview-png")) {
    files.push_back(
        {arguments.value("preview-png"), sim::to_png(convert::contact_sheet(pictures), look)});
  }
  host::write_files(files);
  if (!arguments.has("preview")) return;
  (writes_standard_output(arguments) ? std::cerr : std::cout) << terminal_sheet(pictures);
}

void deliver(const Arguments& arguments, const convert::Format& format,
             const convert::Document& document) {
  deliver(arguments, format.write(document), pictures_to_preview(arguments, document),
          document.look);
}

}  // namespace monopage::cli
