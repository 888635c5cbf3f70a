#include "line_break.hpp"

#include "advance.hpp"

namespace monopage {
namespace detail {
namespace {

/// Punctuation by its code in Unicode and in GBK. No line starts with the first `closing_count`,
/// and none ends with the rest.
constexpr unsigned closing_count = 26;
const uint16_t punctuation[][2] MONOPAGE_OWN_FLASH_SECTION(punctuation) = {
    {0xFF0C, 0xA3AC},  // ，
    {0x3002, 0xA1A3},  // 。
    {0xFF01, 0xA3A1},  // ！
    {0xFF1F, 0xA3BF},  // ？
    {0xFF09, 0xA3A9},  // ）
    {0x3001, 0xA1A2},  // 、
    {0xFF1B, 0xA3BB},  // ；
    {0xFF1A, 0xA3BA},  // ：
    {0xFF0E, 0xA3AE},  // ．
    {0xFF3D, 0xA3DD},  // ］
    {0xFF5D, 0xA3FD},  // ｝
    {0x3015, 0xA1B3},  // 〕
    {0x3009, 0xA1B5},  // 〉
    {0x300B, 0xA1B7},  // 》
    {0x300D, 0xA1B9},  // 」
    {0x300F, 0xA1BB},  // 』
    {0x3017, 0xA1BD},  // 〗
    {0x3011, 0xA1BF},  // 】
    {0x2019, 0xA1AF},  // ’
    {0x201D, 0xA1B1},  // ”
    {0x2026, 0xA1AD},  // …
    {0xFF05, 0xA3A5},  // ％
    {0x2103, 0xA1E6},  // ℃
    {0x00B0, 0xA1E3},  // °
    {0x00B7, 0xA1A4},  // ·
    {0x3005, 0xA1A9},  // 々
    {0xFF08, 0xA3A8},  // （
    {0xFF3B, 0xA3DB},  // ［
    {0xFF5B, 0xA3FB},  // ｛
    {0x3014, 0xA1B2},  // 〔
    {0x3008, 0xA1B4},  // 〈
    {0x300A, 0xA1B6},  // 《
    {0x300C, 0xA1B8},  // 「
    {0x300E, 0xA1BA},  // 『
    {0x3016, 0xA1BC},  // 〖
    {0x3010, 0xA1BE},  // 【
    {0x2018, 0xA1AE},  // ‘
    {0x201C, 0xA1B0},  // “
    {0xFFE5, 0xA3A4},  // ￥
};

/// The properties of a character that affect line breaking.
struct Breaking {
  bool space;
  bool closing;
  bool opening;
  bool hyphen;
  bool letter;  ///< Or digit
  bool wide;    ///< It is a word in itself, as a hanzi is
};

Breaking kind_of(Code code, Encoding encoding) {
  Breaking kind = {};
  if (code < 0x80) {
    const auto c = static_cast<char>(code);
    kind.space = c == ' ' || c == '\t';
    kind.hyphen = c == '-';
    kind.letter = (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    kind.opening = c == '(' || c == '[' || c == '{';
    kind.closing = c == ')' || c == ']' || c == '}' || c == ',' || c == '.' || c == '!' ||
                   c == '?' || c == ':' || c == ';' || c == '%';
    return kind;
  }
  // Letters of alphabets lie low in Unicode, and in rows A6 to A8 of GBK.
  const bool gbk = encoding == Encoding::gbk;
  kind.wide = gbk ? code < 0xA600 || code >= 0xA900 : code >= 0x2000;
  kind.letter = !kind.wide;
  if (gbk ? code >= 0xA400 : code >= 0x3100 && code < 0xFF00) return kind;
  for (unsigned index = 0; index != sizeof punctuation / sizeof punctuation[0]; ++index) {
    if (read_flash16(address_of(&punctuation[index][gbk ? 1 : 0])) == code) {
      (index < closing_count ? kind.closing : kind.opening) = true;
    }
  }
  return kind;
}

/// How good a position is for a line break. Among the best ones that fit, the last is chosen.
enum class Merit : uint8_t { none, against_punctuation, within_word, between_words };

/// `before` is the last character that is no space.
Merit merit_of(Breaking before, bool spaced, Breaking after) {
  if (before.opening || after.closing) return Merit::against_punctuation;
  const bool word_ends = spaced || before.wide || after.wide || before.hyphen;
  return word_ends ? Merit::between_words : Merit::within_word;
}

}  // namespace

Status break_line(TextCursor text, const Face& face, int width, LineBreak& line) {
  LineBreak shown = {text.next, text.next, 0, false};  // Up to the last character that is no space
  line = shown;
  Merit best = Merit::none;
  Breaking previous = {true, false, false, false, false, false};
  Breaking before = previous;
  int x = 0;
  for (Small byte; (byte = text.peek()) != 0 && byte != '\n';) {
    const char* const start = text.next;
    const Code code = face.read_code(text);
    if (byte == '\r') continue;
    Glyph glyph;
    MONOPAGE_TRY(measure_character(face, byte, code, x, glyph));
    x = advanced(x, glyph.width);
    Breaking kind = kind_of(code, face.encoding);
    // A dash that follows no word is a minus sign, which must stay with its number.
    if (kind.hyphen && !previous.letter) kind.opening = true;
    if (!kind.space) {
      const Merit merit = before.space ? Merit::none : merit_of(before, previous.space, kind);
      if (merit != Merit::none && merit >= best) {
        best = merit;
        line = {shown.end, start, shown.width, false};
      }
      if (x > width && best != Merit::none) return Status::ok;
      shown = {text.next, text.next, x, false};
      before = kind;
    }
    previous = kind;
  }
  // Spaces that end a line count for its alignment as long as they fit.
  line = x <= width ? LineBreak{text.next, text.next, x, false} : shown;
  if (text.peek() == '\n') ++text.next;
  line.rest = text.next;
  line.ends_text = text.peek() == 0;
  return Status::ok;
}

}  // namespace detail
}  // namespace monopage
