#include "convert/commands/character_options.hpp"

#include <algorithm>
#include <charconv>

#include "common/text/text_file.hpp"
#include "convert/commands/messages.hpp"
#include "convert/font/characters.hpp"
#include "convert/font/sources.hpp"
#include "convert/scan/depfile.hpp"
#include "convert/scan/messages.hpp"
#include "convert/scan/scan.hpp"
#include "convert/scan/source_files.hpp"

namespace monopage::convert {
namespace {

constexpr std::size_t max_typed_characters = 100'000;

const Choices<Encoding>& firmware_encodings() {
  const auto& all = input_encodings();
  static const Choices<Encoding> rows(all.begin(), all.begin() + 2);
  return rows;
}

std::optional<char32_t> parse_code_point(std::string_view text) {
  const bool hex = text.starts_with("u+") || text.starts_with("0x");
  if (hex) text.remove_prefix(2);
  std::uint32_t value = 0;
  const auto [end, error] =
      std::from_chars(text.data(), text.data() + text.size(), value, hex ? 16 : 10);
  if (error != std::errc{} || end != text.data() + text.size() || value > 0x10FFFF) {
    return std::nullopt;
  }
  return value;
}

void add_ranges(const std::string& list, CharacterChoice& choice) {
  const std::string lower = host::lower_case(list);
  for (std::size_t start = 0; start <= lower.size();) {
    const std::string range = lower.substr(start, lower.find(',', start) - start);
    const std::size_t dash = range.find('-');
    const auto first = parse_code_point(range.substr(0, dash));
    const auto last = dash == std::string::npos ? first : parse_code_point(range.substr(dash + 1));
    if (!first || !last || *last < *first) {
      command::refuse_value("range", list, message::bad_range);
    }
    for (char32_t character = *first; character <= *last; ++character) {
      if (encode_character(character, Encoding::utf8)) choice.add_from_set(character);
    }
    start += range.size() + 1;
  }
}

/// Writing a file changes the time of its folder. If the font depended on that folder, it would
/// always be out of date.
bool is_output_folder(const Job& job, const std::string& folder) {
  const auto holds = [&](const char* option) {
    const std::string parent =
        host::to_name(host::to_path(job.settings.value(option)).parent_path());
    return job.settings.has(option) && job.inputs.is_same(parent.empty() ? "." : parent, folder);
  };
  return holds("output") || holds("depfile") || holds("preview-png");
}

void add_scanned_folders(Job& job, const SourceFiles& sources, ChosenCharacters& chosen) {
  for (const std::string& folder : sources.folders) {
    if (!is_output_folder(job, folder)) chosen.inputs.push_back(folder_in_rule(folder));
  }
  for (const std::string& folder : sources.other_folders) {
    if (is_output_folder(job, folder)) continue;
    if (fits_in_rule(folder_in_rule(folder))) {
      chosen.inputs.push_back(folder_in_rule(folder));
    } else if (job.settings.has("depfile")) {
      job.warn({{folder}, message::folder_not_watched});
    }
  }
}

void scan_sources(Job& job, const ScanOptions& options, ChosenCharacters& chosen) {
  job.begin({"finding the sources"});
  Exclusions exclusions(job.settings.values("exclude"));
  const SourceFiles sources =
      find_source_files(job.inputs, job.settings.values("scan"), exclusions);
  for (const std::string& pattern : exclusions.unused()) {
    job.warn(
        host::Diagnostic(message::nothing_excluded, {{"option", "exclude"}, {"value", pattern}}));
  }
  Scan scan(options, job.warnings());
  for (std::size_t i = 0; i < sources.files.size(); ++i) {
    job.begin({"reading source", i, sources.files.size()});
    const std::string& file = sources.files[i];
    if (scan.read(file, job.inputs.read(file))) {
      chosen.inputs.push_back(file);
    } else {
      job.input_log.forget(file);
    }
  }
  add_scanned_folders(job, sources, chosen);
  chosen.encoding = scan.finish(chosen.characters, [&job](std::size_t index, std::size_t count) {
    job.begin({"scanning source", index, count});
  });
  if (!job.settings.has("no-ascii")) chosen.characters.add_set(printable_ascii());
}

/// `text` is valid UTF-8. If `place` has a line number, each newline adds one to it.
void add_visible_text(const Settings& settings, std::string_view text, host::Place place,
                      ChosenCharacters& chosen) {
  const bool keeps_order = settings.has("order") || settings.has("driver");
  while (!text.empty()) {
    const Decoded next = decode_character(text, Encoding::utf8);
    const char32_t character = next.character.value_or(replacement_character);
    text.remove_prefix(next.length);
    if (character == '\n' && place.line != 0) ++place.line;
    if (!is_drawn(character) || is_zero_width(character)) continue;
    chosen.characters.add(character, place);
    if (!keeps_order) continue;
    if (chosen.typed.size() == max_typed_characters) {
      throw host::Error(place, message::typed_text_too_long, {{"limit", max_typed_characters}});
    }
    chosen.typed += character;
  }
}

void read_text_files(Job& job, std::optional<Encoding> encoding, ChosenCharacters& chosen) {
  const std::vector<std::string> files = job.settings.values("text-file");
  for (std::size_t i = 0; i < files.size(); ++i) {
    job.begin({"reading text file", i, files.size()});
    const host::TextOptions options{
        .file = host::shown_name(files[i]), .encoding = encoding, .warn = job.warnings()};
    add_visible_text(job.settings, host::read_text(job.inputs.read(files[i]), options),
                     {options.file, 1}, chosen);
    chosen.inputs.push_back(files[i]);
  }
}

}  // namespace

std::vector<Option> character_options() {
  return {
      {"scan",
       "PATH",
       "The characters of the strings in these sources or folders, and ASCII",
       {},
       Count::list},
      {"exclude",
       "GLOB",
       "With --scan, leave out the paths that match, such as */examples/*",
       {},
       Count::many},
      {"no-ascii", "", "With --scan, only the ASCII that the strings hold"},
      {"text", "STRING", "These characters", {}, Count::many},
      {"text-file", "FILE", "The characters of this file", {}, Count::many},
      {"charset", "NAME", "A whole set", choice_names(charsets()), Count::many},
      {"range", "FIRST-LAST", "Code points, such as U+0410-U+044F,U+00B0", {}, Count::many},
      {"list", "", "Only print the chosen characters"},
      {"encoding", "NAME", "The encoding of the strings in the compiled firmware",
       choice_names(firmware_encodings())},
      {"input-encoding", "NAME", "The encoding of the files read; by default worked out",
       choice_names(input_encodings())},
  };
}

ChosenCharacters choose_characters(Job& job) {
  const Settings& settings = job.settings;
  const auto given = [&settings](const char* option) { return settings.has(option); };
  const auto sources = {"scan", "text", "text-file", "charset", "range"};
  if (std::none_of(sources.begin(), sources.end(), given)) {
    command::refuse(message::no_characters_chosen);
  }
  if (given("exclude") && !given("scan")) {
    command::refuse(message::needs_option, {{"option", "exclude"}, {"needed", "scan"}});
  }
  const std::vector<std::string> fonts = settings.values("font");
  const ScanOptions options{settings.choice("input-encoding", input_encodings()),
                            settings.choice("encoding", firmware_encodings()),
                            std::any_of(fonts.begin(), fonts.end(), is_icon_font)};
  ChosenCharacters chosen{{}, options.compiled_encoding.value_or(Encoding::utf8), {}};
  if (settings.has("scan")) scan_sources(job, options, chosen);
  read_text_files(job, options.input_encoding, chosen);
  for (const std::string& text : settings.values("text")) {
    if (!is_valid(text, Encoding::utf8)) {
      throw host::Error(message::option_not_utf8, {{"option", "text"}});
    }
    add_visible_text(settings, text, {}, chosen);
  }
  for (const std::string& name : settings.values("charset")) {
    chosen.characters.add_set(characters_of(command::parse_choice("charset", name, charsets())));
  }
  for (const std::string& list : settings.values("range")) add_ranges(list, chosen.characters);
  return chosen;
}

}  // namespace monopage::convert
