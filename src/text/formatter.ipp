#include "formatter.hpp"

#include "../kernels/numbers.hpp"
#include "digits.hpp"

namespace monopage {
namespace detail {
namespace {

/// The parts of an IEEE 754 `double`, which on AVR has only 32 bits.
struct Floating {
  static constexpr int fraction_bits = sizeof(double) == 4 ? 23 : 52;
  static constexpr int bias = sizeof(double) == 4 ? 127 : 1023;

  MONOPAGE_INLINE explicit Floating(double value) {
    union {
      double number;
      uint32_t narrow;
      uint64_t wide;
    } both;
    both.number = value;
    const uint64_t bits = sizeof(double) == 4 ? both.narrow : both.wide;
    const auto top = static_cast<unsigned>(bits >> fraction_bits);
    negative = top > 2 * bias + 1;
    exponent = static_cast<int>(top & (2 * bias + 1)) - bias;
    fraction = bits & ((uint64_t{1} << fraction_bits) - 1);
  }

  bool negative;
  int exponent;
  uint64_t fraction;
};

/// What stands between a `%` and its conversion, and what follows from that.
struct MONOPAGE_WORD_ALIGNED Specification {
  bool left;       ///< `-`
  bool zeros;      ///< `0`
  bool alternate;  ///< `#`
  uint8_t sign;    ///< `+`, `-`, a space or 0
};

class Formatter : Specification {
 public:
  Formatter(Sink& sink, const Text& pattern) : sink_(sink), pattern_(cursor_of(pattern)) {}

  void run(va_list values) {
    va_copy(values_, values);
    // After a conversion that is not known, nothing tells where the remaining values lie.
    bool is_lost = false;
    while (take() != 0) {
      const char* const rest = pattern_.next;
      if (byte_ != '%' || is_lost) {
        put(byte_);
      } else if (!convert()) {
        is_lost = true;
        pattern_.next = rest - 1;
      }
    }
    va_end(values_);
  }

 private:
  /// Reads the next byte of the format into `byte_`, and returns it.
  MONOPAGE_NOINLINE Small take() {
    byte_ = pattern_.peek();
    if (byte_ != 0) ++pattern_.next;
    return byte_;
  }

  MONOPAGE_NOINLINE void put(unsigned byte) { sink_.put(sink_, static_cast<char>(byte)); }

  MONOPAGE_NOINLINE int take_int() { return va_arg(values_, int); }

  /// Reads a width or a precision, which is negative only if it comes from `*`.
  MONOPAGE_NOINLINE int read_count() {
    if (byte_ == '*') return take(), take_int();
    unsigned count = 0;
    for (; to_small(byte_ - '0') <= 9; take())
      count = (count * 10 + (byte_ - '0')) & max_coordinate;
    return static_cast<int>(count);
  }

  void read_specification() {
    static_cast<Specification&>(*this) = {};
    for (;;) {
      const Small byte = take();
      if (byte == '-') {
        left = true;
      } else if (byte == '0') {
        zeros = true;
      } else if (byte == '#') {
        alternate = true;
      } else if (byte == '+' || byte == ' ') {
        sign = static_cast<uint8_t>(sign | byte);  // The code of `+` has the bit of the space.
      } else {
        break;
      }
    }
    const int width = read_count();
    width_ = static_cast<size_t>(width);
    if (width < 0) {
      left = true;
      width_ = 0 - width_;
    }
    precision_ = byte_ == '.' ? (take(), read_count()) : -1;
  }

  /// Reads the length modifiers, and returns the size of the integer.
  Small read_size() {
    Small size = sizeof(int);
    for (bool is_repeat = false;; is_repeat = true, take()) {
      if (byte_ == 'h') {
        size = to_small(is_repeat ? sizeof(char) : sizeof(short));
      } else if (byte_ == 'j' || (byte_ == 'l' && is_repeat)) {
        size = sizeof(long long);
      } else if (byte_ == 'l') {
        size = sizeof(long);
      } else if (byte_ == 'z' || byte_ == 't') {
        size = sizeof(size_t);
      } else {
        return size;
      }
    }
  }

  /// Returns false, having written nothing, if the conversion is not known.
  bool convert() {
    read_specification();
    const Small size = read_size();
    const Small letter = byte_;
    const auto small = to_small(letter | ('a' - 'A'));
    if (letter == '%') {
      put('%');
    } else if (letter == 'c') {
      const auto character = static_cast<char>(take_int());
      write_bytes(&character, 1, Memory::ram);
    } else if (small == 's' || letter == 'n') {
      const char* const string = va_arg(values_, const char*);
      if (letter != 'n') write_string(string, letter == 'S' ? Memory::flash : Memory::ram);
    } else if (small == 'f') {
      write_floating(Floating(va_arg(values_, double)));
    } else {
      const bool is_signed = letter == 'd' || letter == 'i';
      const Small base = is_signed || letter == 'u' ? 10
                         : small == 'x'             ? 16
                         : letter == 'b'            ? 2
                                                    : 0;
      if (base == 0) return false;
      write_integer(take_integer(size, is_signed), base);
    }
    return true;
  }

  void write_string(const char* string, Memory memory) {
    const auto limit = static_cast<size_t>(precision_ < 0 ? -1 : precision_);
    size_t count = 0;
    while (string != nullptr && count != limit && read_byte(memory, string + count) != 0) ++count;
    write_bytes(string, count == limit ? whole_characters(string, count, memory) : count, memory);
  }

  MONOPAGE_NOINLINE void write_bytes(const char* bytes, size_t count, Memory memory) {
    start_field(count);
    for (; count != 0; --count) put(read_byte(memory, bytes++));
    pad(' ');
  }

  /// Leaves in `width_` the padding that a text of `length` bytes needs, and writes it now unless
  /// `left` asks for it later.
  MONOPAGE_NOINLINE void start_field(size_t length) {
    width_ = width_ > length ? width_ - length : 0;
    if (!left) pad(' ');
  }

  MONOPAGE_NOINLINE void pad(Small byte) {
    for (; width_ != 0; --width_) put(byte);
  }

  /// Takes an integer, notes its sign, and returns its magnitude.
  uint64_t take_integer(Small size, bool is_signed) {
    if (!is_signed) sign = 0;
    if (size > sizeof(uint32_t)) {
      const uint64_t value = va_arg(values_, unsigned long long);
      if (!is_signed || static_cast<int64_t>(value) >= 0) return value;
      sign = '-';
      return 0 - value;
    }
    const auto unused_bits = to_small(32 - 8 * size);
    uint32_t value =
        size > sizeof(int) ? va_arg(values_, uint32_t) : static_cast<unsigned>(take_int());
    value <<= unused_bits;
    if (is_signed && static_cast<int32_t>(value) < 0) {
      sign = '-';
      value = 0 - value;
    }
    return value >> unused_bits;
  }

  void write_integer(uint64_t magnitude, Small base) {
    digits_.set_integer(magnitude, base);
    if (precision_ >= 0) zeros = false;
    alternate = alternate && base != 10 && digits_.count() != 0;
    write_digits(precision_ < 0 ? 1 : static_cast<unsigned>(precision_), false);
  }

  void write_floating(const Floating& value) {
    if (value.negative) sign = '-';
    if (value.exponent >= 128)
      return write_word(value.exponent > Floating::bias && value.fraction != 0);
    precision_ = precision_ < 0 ? 6 : lesser(precision_, +Digits::max_decimals);
    // Zero and the subnormal numbers have no leading 1, but it is too small to show in 20 decimals.
    digits_.set_scaled(value.fraction | uint64_t{1} << Floating::fraction_bits,
                       value.exponent - Floating::fraction_bits, to_small(precision_));
    const bool has_point = precision_ != 0 || alternate;
    alternate = false;
    write_digits(static_cast<unsigned>(precision_) + 1, has_point);
  }

  /// Writes `nan` or `inf`, in the case of the conversion's letter.
  void write_word(bool is_nan) {
    const auto to_case = to_small('f' - byte_);
    start_field(sign != 0 ? 4 : 3);
    if (sign != 0) put(sign);
    put((is_nan ? 'n' : 'i') - to_case);
    put((is_nan ? 'a' : 'n') - to_case);
    put((is_nan ? 'n' : 'f') - to_case);
    pad(' ');
  }

  /// Writes the sign, `0x` or `0b` if `alternate` asks for it, and at least `count` digits.
  MONOPAGE_NOINLINE void write_digits(unsigned count, bool has_point) {
    count = greater(count, digits_.count());
    const unsigned others = (sign != 0 ? 1U : 0U) + (alternate ? 2U : 0U) + (has_point ? 1U : 0U);
    if (zeros && !left && width_ > count + others) count = static_cast<unsigned>(width_ - others);
    start_field(count + others);
    if (sign != 0) put(sign);
    if (alternate) {
      put('0');
      put(byte_);
    }
    while (count-- != 0) {
      const Small digit = digits_[count];
      put(digit < 10 ? digit + '0' : digit - 10U + byte_ - ('x' - 'a'));
      if (has_point && count == static_cast<unsigned>(precision_)) put('.');
    }
    pad(' ');
  }

  Small byte_;
  size_t width_;
  int precision_;  ///< Negative if none was given
  Sink& sink_;
  TextCursor pattern_;
  va_list values_;
  Digits digits_;
};

}  // namespace

void write_format(Sink& sink, const Text& pattern, va_list values) {
  Formatter(sink, pattern).run(values);
}

size_t whole_characters(const char* text, size_t count, Memory memory) {
  // Both readings go along together. Each notes where its last whole character ended.
  size_t utf8_end = 0;
  size_t gbk_end = 0;
  bool is_utf8 = true;
  unsigned owed = 0;  // From bit 7 downwards, a 1 for each byte that a UTF-8 character still needs
  for (size_t done = 0; done != count;) {
    const unsigned byte = read_byte(memory, text + done);
    const bool starts_pair = byte >= 0x80 && done == gbk_end;
    ++done;
    if (!starts_pair) gbk_end = done;
    if (owed < 0x80 ? byte >> 6 == 2 : byte >> 6 != 2) is_utf8 = false;
    owed = static_cast<uint8_t>((byte >= 0xC0 ? byte : owed < 0x80 ? 0 : owed) << 1);
    if (owed < 0x80) utf8_end = done;
  }
  return is_utf8 ? utf8_end : gbk_end;
}

}  // namespace detail
}  // namespace monopage
