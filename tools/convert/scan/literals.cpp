#include "convert/scan/literals.hpp"

#include <algorithm>
#include <monopage/host/error.hpp>
#include <string>

#include "convert/ascii.hpp"
#include "convert/scan/messages.hpp"

namespace monopage::convert {
namespace {

using UnitKind = LiteralUnit::Kind;

/// Reads a source as the compiler's second phase does: a backslash joins its line to the next.
class SplicedSource {
 public:
  SplicedSource(std::string_view source, Encoding encoding)
      : rest_(source), gbk_(encoding == Encoding::gbk) {}

  std::uint32_t line() const { return line_; }
  std::string_view raw_rest() const { return rest_; }

  bool at_end() {
    skip_splices();
    return rest_.empty();
  }
  /// The first byte of the next character, or a newline at the end.
  char peek() { return at_end() ? '\n' : rest_.front(); }
  std::string_view take() { return at_end() ? rest_ : take_raw(); }
  bool take_if(char wanted) { return peek() == wanted && !take().empty(); }

  /// The next character with no splicing, as within a raw string. There must be one.
  std::string_view take_raw() {
    if (rest_.front() == '\n') ++line_;
    const bool pair = gbk_ && rest_.size() > 1 && widen(rest_[0]) > 0x80 && widen(rest_[1]) >= 0x40;
    const std::string_view character = rest_.substr(0, pair ? 2 : 1);
    rest_.remove_prefix(character.size());
    return character;
  }

 private:
  void skip_splices() {
    while (rest_.starts_with('\\')) {
      const std::size_t end = std::min(rest_.find_first_not_of(" \t", 1), rest_.size());
      if (!rest_.substr(end).starts_with('\n')) return;
      rest_.remove_prefix(end + 1);
      ++line_;
    }
  }

  std::string_view rest_;
  bool gbk_;
  std::uint32_t line_ = 1;
};

class LiteralFinder {
 public:
  LiteralFinder(std::string_view source, Encoding encoding, const LiteralVisitor& visit,
                std::size_t most_units)
      : source_(source, encoding), visit_(visit), most_units_(most_units) {}

  void find() {
    while (!source_.at_end()) {
      const char next = source_.peek();
      if (next == '\n') {
        source_.take();
        after_literal_ = after_literal_ && !in_directive_;
        line_is_empty_ = true;
        in_directive_ = directive_has_no_text_ = false;
      } else if (widen(next) <= ' ') {
        source_.take();
      } else if (source_.take_if('/')) {
        if (!skip_comment()) saw_token("/");
      } else {
        read_token(next);
      }
    }
    finish_literal();
  }

 private:
  void read_token(char first) {
    std::string token;
    if (is_digit(widen(first))) {
      skip_number();
    } else if (first == '\'') {
      skip_character_constant();
    } else if (first == '"' || is_name_character(widen(first))) {
      while (is_name_character(widen(source_.peek()))) token += source_.take();
      const bool is_prefix = token.empty() || is_listed(token, "u8 u U L R u8R uR UR LR");
      if (is_prefix && source_.take_if('"')) return read_literal(token);
      if (const auto icon = find_icon_macro(token)) visit_icon(*icon);
    } else {
      token = source_.take();
    }
    saw_token(token);
  }

  void visit_icon(IconMacro icon) {
    finish_literal();
    if (directive_has_no_text_) return;
    visit_({{{UnitKind::character, icon.character, source_.line()}}, false, icon});
  }

  void saw_token(const std::string& token) {
    if (in_directive_ && last_word_ == "#") {
      directive_has_no_text_ =
          is_listed(token, "include include_next import embed pragma error warning line if elif");
    }
    in_directive_ = in_directive_ || (line_is_empty_ && token == "#");
    if (token != "(") last_word_ = token == "#" && !line_is_empty_ ? "" : token;
    line_is_empty_ = after_literal_ = false;
  }

  /// After a slash.
  bool skip_comment() {
    if (source_.take_if('/')) {
      while (source_.peek() != '\n') source_.take();
      return true;
    }
    if (!source_.take_if('*')) return false;
    while (!source_.at_end() && !(source_.take() == "*" && source_.take_if('/'))) {
    }
    return true;
  }

  // The apostrophe in 1'000 does not start a character constant.
  void skip_number() {
    while (is_name_character(widen(source_.peek())) || source_.peek() == '.' ||
           source_.peek() == '\'') {
      source_.take();
    }
  }

  // A constant that is never closed, as in prose under `#if 0`, ends with its line.
  void skip_character_constant() {
    source_.take();
    while (source_.peek() != '\n' && !source_.take_if('\'')) {
      if (source_.take() == "\\") source_.take();
    }
  }

  /// After the opening quote.
  void read_literal(std::string_view prefix) {
    piece_.units.clear();
    piece_.wide = !prefix.empty() && prefix != "R" && !prefix.starts_with("u8");
    if (!after_literal_) finish_literal();
    if (!prefix.ends_with('R') || !read_raw_text()) read_quoted_text();
    line_is_empty_ = false;
    if (directive_has_no_text_ || is_listed(last_word_, "extern _Pragma")) return;
    if (whole_.units.empty()) {
      whole_.units.swap(piece_.units);
    } else {
      whole_.units.insert(whole_.units.end(), piece_.units.begin(), piece_.units.end());
    }
    whole_.wide = whole_.wide || piece_.wide;
    after_literal_ = true;
  }

  void finish_literal() {
    if (!whole_.units.empty()) visit_(whole_);
    whole_.units.clear();
    whole_.wide = false;
  }

  void add_unit(UnitKind kind, char32_t value) {
    if (whole_.units.size() + piece_.units.size() == most_units_) {
      throw host::Error({"", source_.line()}, message::string_too_long,
                        {{"limit", most_units_ >> 20}});
    }
    piece_.units.push_back({kind, value, source_.line()});
  }

  void add_typed(std::string_view bytes) {
    for (const char byte : bytes) add_unit(UnitKind::typed_byte, widen(byte));
  }

  bool read_raw_text() {
    constexpr std::size_t longest_delimiter = 16;
    const std::string_view start = source_.raw_rest().substr(0, longest_delimiter + 1);
    const auto open = std::find_if(start.begin(), start.end(), [](char byte) {
      return widen(byte) <= ' ' || widen(byte) > '~' || byte == '(' || byte == ')' || byte == '\\';
    });
    if (open == start.end() || *open != '(') return false;
    const std::string closing = ")" + std::string(start.begin(), open) + '"';
    for (std::size_t i = 1; i < closing.size(); ++i) source_.take_raw();
    while (!source_.raw_rest().starts_with(closing)) {
      if (source_.raw_rest().empty()) return true;
      add_typed(source_.take_raw());
    }
    for (std::size_t i = 0; i < closing.size(); ++i) source_.take_raw();
    return true;
  }

  void read_quoted_text() {
    while (source_.peek() != '\n' && !source_.take_if('"')) {
      if (source_.take_if('\\')) {
        read_escape();
      } else {
        add_typed(source_.take());
      }
    }
  }

  /// After the backslash.
  void read_escape() {
    constexpr std::string_view control_letters = "abtnvfre";
    constexpr std::string_view controls = "\a\b\t\n\v\f\r\x1B";
    const UnitKind number = piece_.wide ? UnitKind::character : UnitKind::escaped_byte;
    const auto add = [&](UnitKind kind, char32_t value) {
      add_unit(kind, kind == UnitKind::character ? value : value & 0xFF);
    };
    const char next = source_.peek();
    if ((next >= '0' && next <= '7') || source_.take_if('o')) {
      add(number, read_number(8, 3));
    } else if (source_.take_if('x')) {
      add(number, read_number(16, std::string_view::npos));
    } else if (source_.take_if('u') || source_.take_if('U')) {
      add(UnitKind::character, read_number(16, next == 'u' ? 4 : 8));
    } else if (const std::size_t at = control_letters.find(next); at != std::string_view::npos) {
      source_.take();
      add(number, widen(controls[at]));
    } else if (next != '\n') {
      add_typed(source_.take());
    }
  }

  char32_t read_number(std::size_t base, std::size_t most_digits) {
    const bool braced = source_.take_if('{');
    char32_t value = 0;
    for (std::size_t count = 0; braced || count < most_digits; ++count) {
      const char next = source_.peek();
      const std::size_t digit =
          std::string_view("0123456789abcdef")
              .find(is_letter(widen(next)) ? static_cast<char>(next | 0x20) : next);
      if (digit >= base) break;
      source_.take();
      value = static_cast<char32_t>(value * base + digit);
    }
    if (braced) source_.take_if('}');
    return value;
  }

  SplicedSource source_;
  const LiteralVisitor& visit_;
  std::size_t most_units_;
  Literal piece_;          ///< What is between the present pair of quotes
  Literal whole_;          ///< The neighbouring pieces before it
  std::string last_word_;  ///< The last token other than a literal or `(`
  bool line_is_empty_ = true;
  bool in_directive_ = false;
  bool directive_has_no_text_ = false;
  bool after_literal_ = false;
};

}  // namespace

void for_each_literal(std::string_view source, Encoding encoding, const LiteralVisitor& visit,
                      std::size_t most_units) {
  LiteralFinder(source, encoding, visit, most_units).find();
}

}  // namespace monopage::convert
