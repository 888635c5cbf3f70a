#pragma once

#include <monopage/host/error.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "convert/encoding/encoding.hpp"
#include "convert/font/character_choice.hpp"
#include "convert/scan/literals.hpp"

namespace monopage::convert {

struct ScanOptions {
  std::optional<Encoding> input_encoding{};     ///< Of files with no byte-order mark
  std::optional<Encoding> compiled_encoding{};  ///< Of the strings in the firmware
  /// Whether GBK escapes such as `\xAA\xBB` are icons. Otherwise they are binary data.
  bool has_icon_font = false;
};

/// Collects the characters of a project's string literals, and works out their encoding.
class Scan {
 public:
  Scan(const ScanOptions& options, host::WarningSink warn)
      : options_(options), warn_(std::move(warn)) {}

  /// Reads one file. Returns false for a file that monopage wrote, which is ignored.
  bool read(const std::string& file, std::string bytes);

  using OnFile = std::function<void(std::size_t index, std::size_t count)>;

  /// Adds the characters to `choice`, and returns the encoding of the compiled strings. Throws at a
  /// malformed string, and when there are strings of both encodings and no `compiled_encoding`.
  /// If `before_file` is set, it is called before the work on each file.
  Encoding finish(CharacterChoice& choice, const OnFile& before_file = {});

 private:
  /// The literals are found again for each pass, because they take far more memory than the source.
  struct File {
    std::string name;
    std::string source;
    Encoding encoding;
    bool has_typed_text = false;     ///< Whether a string holds typed bytes outside ASCII
    bool has_escaped_bytes = false;  ///< Whether a string holds escaped bytes outside ASCII
    bool is_in_doubt = false;        ///< Whether the guess of its encoding is uncertain

    void for_each_literal(const LiteralVisitor& visit) const;
    /// The typed bytes of the first strings that hold any outside ASCII.
    std::string typed_sample() const;
  };

  void settle_close_calls();
  void add_typed_text(const File& file, const Literal& literal, CharacterChoice& choice);
  Encoding compiled_encoding() const;
  void add_escaped_text(const Literal& literal, Encoding encoding, CharacterChoice& choice);
  void add_icon(IconMacro icon, std::size_t line, CharacterChoice& choice);
  void warn_of_icons_in_other_encoding(Encoding encoding);
  /// Adds a character that was found at `place_`.
  void add(char32_t character, CharacterChoice& choice);
  void warn_of_string(host::DiagnosticKind kind, host::Subjects subjects = {});

  ScanOptions options_;
  host::WarningSink warn_;
  std::vector<File> files_;
  host::Place place_;  ///< Of the text that is being added
  std::size_t string_warning_count_ = 0;
  std::optional<host::Place> first_utf8_;
  std::optional<host::Place> first_gbk_;
  std::vector<std::pair<IconMacro, host::Place>> icon_macros_;  ///< The first use of each
};

}  // namespace monopage::convert
