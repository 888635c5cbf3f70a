#include "convert/scan/scan.hpp"

#include <algorithm>

#include "common/file_view.hpp"
#include "common/generated.hpp"
#include "common/text/detection.hpp"
#include "common/text/text_file.hpp"
#include "convert/font/characters.hpp"
#include "convert/scan/messages.hpp"

namespace monopage::convert {
namespace {

using Kind = LiteralUnit::Kind;

constexpr std::size_t max_string_warnings = 100;
// More text than this would not change the guess of an encoding.
constexpr std::size_t enough_sample_bytes = 1 << 20;

/// Bytes outside ASCII, with the trail bytes of GBK, that follow one another in a literal.
struct ByteRun {
  std::string bytes;
  std::size_t line;
  bool has_escapes;
};

bool is_high(const LiteralUnit& unit) {
  return unit.kind != Kind::character && unit.value >= 0x80;
}

/// Splits a literal into single characters and runs. A run is either typed or escaped, and a typed
/// one stays on its line.
template <typename OnCharacter, typename OnRun>
void split_literal(const Literal& literal, Encoding encoding, OnCharacter on_character,
                   OnRun on_run) {
  const std::vector<LiteralUnit>& units = literal.units;
  for (std::size_t at = 0; at < units.size();) {
    const LiteralUnit& first = units[at];
    if (!is_high(first)) {
      on_character(units[at++]);
      continue;
    }
    ByteRun run{{}, first.line, first.kind == Kind::escaped_byte};
    for (bool wants_trail = false; at < units.size(); ++at) {
      const LiteralUnit& unit = units[at];
      const bool is_trail = wants_trail && unit.kind != Kind::character && unit.value >= 0x40;
      if (!is_trail && !(is_high(unit) && unit.kind == first.kind)) break;
      if (!is_trail && !run.has_escapes && unit.line != run.line) break;
      run.bytes += static_cast<char>(unit.value);
      wants_trail = encoding == Encoding::gbk && !is_trail && unit.value != 0x80;
    }
    // Keil drops a typed 0xFD, so its users write the byte again: "数\xFD".
    if (encoding == Encoding::gbk && !run.has_escapes && run.bytes.ends_with('\xFD') &&
        at < units.size() && units[at].kind == Kind::escaped_byte && units[at].value == 0xFD) {
      ++at;
    }
    on_run(run);
  }
}

bool has_high_bytes(const Literal& literal, Kind kind) {
  return std::any_of(literal.units.begin(), literal.units.end(), [kind](const LiteralUnit& unit) {
    return unit.kind == kind && is_high(unit);
  });
}

/// The characters of a literal's escaped bytes, or nothing when they are binary data and not text.
/// Nearly any two bytes are valid GBK, so only GB2312 counts, and the icons if there is a font for
/// them.
std::optional<std::vector<std::pair<char32_t, std::size_t>>> escaped_text(
    const Literal& literal, Encoding encoding, const ScanOptions& options) {
  const auto is_gbk_text = [&options](char32_t character) {
    return gb2312_code(character) != 0 ||
           (options.has_icon_font && find_icon(character) != nullptr);
  };
  std::vector<std::pair<char32_t, std::size_t>> characters;
  bool is_text = true;
  const auto on_run = [&](const ByteRun& run) {
    if (!run.has_escapes) return;
    is_text = is_text && is_valid(run.bytes, encoding);
    for (const char32_t character : to_characters(run.bytes, encoding)) {
      is_text =
          is_text && (encoding == Encoding::gbk ? is_gbk_text(character) : is_drawn(character));
      characters.emplace_back(character, run.line);
    }
  };
  split_literal(
      literal, encoding, [](const LiteralUnit&) {}, on_run);
  return is_text ? std::optional(std::move(characters)) : std::nullopt;
}

std::string escaped_bytes(const Literal& literal) {
  std::string bytes;
  for (const LiteralUnit& unit : literal.units) {
    const bool keep = is_ascii(unit.value) || unit.kind == Kind::escaped_byte;
    bytes += keep ? static_cast<char>(unit.value) : ' ';
  }
  return bytes;
}

}  // namespace

void Scan::File::for_each_literal(const LiteralVisitor& visit) const {
  host::naming_file(name, [&] { convert::for_each_literal(source, encoding, visit); });
}

std::string Scan::File::typed_sample() const {
  std::string bytes;
  for_each_literal([&bytes](const Literal& literal) {
    if (bytes.size() >= enough_sample_bytes || !has_high_bytes(literal, Kind::typed_byte)) return;
    for (const LiteralUnit& unit : literal.units) {
      bytes += unit.kind == Kind::typed_byte ? static_cast<char>(unit.value) : ' ';
    }
    bytes += '"';
  });
  return bytes;
}

bool Scan::read(const std::string& file, std::string bytes) {
  host::NarrowText text = host::read_narrow_text(std::move(bytes), {file, options_.input_encoding});
  if (host::is_generated(text.bytes)) return false;
  File& read = files_.emplace_back(
      File{file, std::move(text.bytes), text.encoding.value_or(Encoding::utf8)});
  if (is_valid(read.source, Encoding::ascii)) return true;

  std::string sample = read.typed_sample();
  if (!text.encoding) {
    // Comments pasted from elsewhere may be in another encoding, so the strings decide first.
    constexpr long beyond_doubt = 20;
    host::EncodingGuess guess = host::guess_encoding(sample);
    if (guess.margin < beyond_doubt) guess = host::guess_encoding(read.source);
    read.encoding = guess.encoding;
    if (read.encoding == Encoding::gbk) sample = read.typed_sample();
    read.is_in_doubt = guess.is_close() && !sample.empty();
  }
  read.has_typed_text = !sample.empty();
  return true;
}

// A project usually has one encoding, so a file whose encoding is uncertain follows the others.
void Scan::settle_close_calls() {
  const auto surely_has = [this](Encoding encoding) {
    return std::any_of(files_.begin(), files_.end(), [encoding](const File& file) {
      return file.encoding == encoding && file.has_typed_text && !file.is_in_doubt;
    });
  };
  const bool has_gbk = surely_has(Encoding::gbk);
  const bool agreed = has_gbk != surely_has(Encoding::utf8);
  for (File& file : files_) {
    if (!file.is_in_doubt) continue;
    if (agreed) file.encoding = has_gbk ? Encoding::gbk : Encoding::utf8;
    warn_(host::close_call_warning(file.name, file.typed_sample(), file.encoding));
  }
}

void Scan::warn_of_string(host::DiagnosticKind kind, host::Subjects subjects) {
  if (++string_warning_count_ <= max_string_warnings) warn_({place_, kind, std::move(subjects)});
}

void Scan::add(char32_t character, CharacterChoice& choice) {
  if (is_zero_width(character)) {
    warn_of_string(message::invisible_character, {{"code", code_point_name(character)}});
  } else {
    choice.add(character, place_);
  }
}

void Scan::add_typed_text(const File& file, const Literal& literal, CharacterChoice& choice) {
  const auto count_as = [&](Encoding encoding) {
    auto& first = encoding == Encoding::gbk ? first_gbk_ : first_utf8_;
    if (!first && !literal.wide) first = place_;
  };
  const auto on_character = [&](const LiteralUnit& unit) {
    place_.line = unit.line;
    if (is_ascii(unit.value)) return choice.add(unit.value, place_);
    if (!encode_character(unit.value, Encoding::utf8)) return;
    add(unit.value, choice);
    count_as(Encoding::utf8);
  };
  const auto on_run = [&](const ByteRun& run) {
    if (run.has_escapes) return;
    place_.line = run.line;
    if (run.bytes.find('\\') != std::string::npos) warn_of_string(message::gbk_backslash);
    for (std::string_view rest = run.bytes; !rest.empty();) {
      const Decoded next = decode_character(rest, file.encoding);
      if (!next.character) {
        throw host::Error(place_, message::malformed_string,
                          {{"encoding", name_of(file.encoding, input_encodings())}});
      }
      const bool stays_gbk = !literal.wide && options_.compiled_encoding != Encoding::utf8;
      if (next.length == 1 && stays_gbk) warn_of_string(message::single_byte_euro);
      add(*next.character, choice);
      rest.remove_prefix(next.length);
    }
    count_as(file.encoding);
  };
  split_literal(literal, file.encoding, on_character, on_run);
}

Encoding Scan::compiled_encoding() const {
  if (options_.compiled_encoding) return *options_.compiled_encoding;
  if (first_gbk_ && first_utf8_) {
    throw host::Error(message::mixed_encodings, {{"gbk_file", first_gbk_->file},
                                                 {"gbk_line", first_gbk_->line},
                                                 {"utf8_file", first_utf8_->file},
                                                 {"utf8_line", first_utf8_->line}});
  }
  if (first_gbk_ || first_utf8_) return first_gbk_ ? Encoding::gbk : Encoding::utf8;
  if (!icon_macros_.empty()) return icon_macros_.front().first.encoding;

  // Now only escapes can show the encoding. Those that look like binary data are ignored.
  std::string text;
  for (const File& file : files_) {
    if (!file.has_escaped_bytes) continue;
    file.for_each_literal([this, &text](const Literal& literal) {
      if (text.size() >= enough_sample_bytes || !has_high_bytes(literal, Kind::escaped_byte))
        return;
      if (escaped_text(literal, Encoding::utf8, options_) ||
          escaped_text(literal, Encoding::gbk, options_)) {
        text += escaped_bytes(literal) + '"';
      }
    });
  }
  return host::guess_encoding(text).encoding;
}

void Scan::add_escaped_text(const Literal& literal, Encoding encoding, CharacterChoice& choice) {
  const Encoding other = encoding == Encoding::gbk ? Encoding::utf8 : Encoding::gbk;
  if (const auto text = escaped_text(literal, encoding, options_)) {
    for (const auto& [character, line] : *text) {
      place_.line = line;
      add(character, choice);
    }
  } else if (const auto misfit = escaped_text(literal, other, options_);
             misfit && !misfit->empty()) {
    place_.line = misfit->front().second;
    warn_of_string(message::escapes_in_other_encoding,
                   {{"character", describe(misfit->front().first)},
                    {"other_encoding", name_of(other, input_encodings())},
                    {"encoding", name_of(encoding, input_encodings())}});
  }
}

void Scan::add_icon(IconMacro icon, std::size_t line, CharacterChoice& choice) {
  place_.line = line;
  add(icon.character, choice);
  if (std::none_of(icon_macros_.begin(), icon_macros_.end(),
                   [icon](const auto& use) { return use.first == icon; })) {
    icon_macros_.emplace_back(icon, place_);
  }
}

void Scan::warn_of_icons_in_other_encoding(Encoding encoding) {
  for (const auto& [icon, place] : icon_macros_) {
    if (icon.encoding == encoding) continue;
    place_ = place;
    warn_of_string(message::icon_in_other_encoding,
                   {{"macro", icon_macro_name(icon)},
                    {"encoding", name_of(encoding, input_encodings())},
                    {"better", icon_macro_name({icon.character, encoding})}});
  }
}

Encoding Scan::finish(CharacterChoice& choice, const OnFile& before_file) {
  settle_close_calls();
  for (std::size_t i = 0; i < files_.size(); ++i) {
    if (before_file) before_file(i, files_.size());
    File& file = files_[i];
    place_.file = file.name;
    file.for_each_literal([&](const Literal& literal) {
      if (literal.icon) return add_icon(*literal.icon, literal.units.front().line, choice);
      add_typed_text(file, literal, choice);
      if (has_high_bytes(literal, Kind::escaped_byte)) file.has_escaped_bytes = true;
    });
  }
  const Encoding encoding = compiled_encoding();
  warn_of_icons_in_other_encoding(encoding);
  for (const File& file : files_) {
    if (!file.has_escaped_bytes) continue;
    place_.file = file.name;
    file.for_each_literal(
        [&](const Literal& literal) { add_escaped_text(literal, encoding, choice); });
  }
  if (string_warning_count_ > max_string_warnings) {
    warn_(host::Diagnostic(message::more_string_warnings,
                           {{"count", string_warning_count_ - max_string_warnings}}));
  }
  return encoding;
}

}  // namespace monopage::convert
