#include <monopage/sim/trace.hpp>

#include <algorithm>
#include <charconv>
#include <set>
#include <string_view>
#include <tuple>

namespace monopage::sim {
namespace {

constexpr std::size_t max_frames = 10'000;

/// Hands out the fields of one line.
class Fields {
 public:
  Fields(std::string_view line, const std::string& file, std::size_t number)
      : line_(line.substr(0, line.find('#'))), file_(file), number_(number) {}

  bool empty() const { return line_.find_first_not_of(blanks) == std::string_view::npos; }

  std::uint8_t byte(const char* what) {
    std::string_view digits = next();
    if (digits.starts_with("0x") || digits.starts_with("0X")) digits.remove_prefix(2);
    std::uint8_t value = 0;
    const char* last = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), last, value, 16);
    if (error != std::errc() || stop != last) refuse(what);
    return value;
  }

  ByteKind kind() {
    const std::string_view letter = next();
    if (letter == "C" || letter == "c") return ByteKind::command;
    if (letter != "D" && letter != "d") refuse("C for a command or D for data");
    return ByteKind::data;
  }

  void finish() {
    if (!next().empty()) refuse("the end of the line");
  }

 private:
  static constexpr const char* blanks = " \t\r";

  std::string_view next() {
    start_ = std::min(line_.find_first_not_of(blanks, end_), line_.size());
    end_ = std::min(line_.find_first_of(blanks, start_), line_.size());
    return line_.substr(start_, end_ - start_);
  }

  [[noreturn]] void refuse(const std::string& expected) const {
    throw host::Error({file_, number_, start_ + 1},
                      "expected " + expected + "; a line of a trace looks like '1 C 3f'");
  }

  std::string_view line_;
  const std::string& file_;
  std::size_t number_;
  std::size_t start_ = 0;
  std::size_t end_ = 0;
};

/// Decides where one picture of a replay ends and the next begins.
class Camera {
 public:
  Camera(const Module& module, const std::string& file, unsigned milliseconds)
      : module_(module), file_(file), milliseconds_(milliseconds) {}

  void before(const Write& write) {
    const int chips = static_cast<int>(module_.panel().chips.size());
    const int start_line = module_.state().start_line;
    bool moved = start_line != start_line_;
    for (int chip = 1; chip < chips; ++chip) moved &= module_.state(chip).start_line == start_line;
    if (moved) {
      start_line_ = start_line;
      shoot();
    }
    for (int chip = 0; write.kind == ByteKind::data && chip < chips; ++chip) {
      if ((write.chips >> chip & 1) == 0) continue;
      const std::tuple address{chip, module_.state(chip).page, module_.state(chip).column};
      if (written_.contains(address)) shoot();
      written_.insert(address);
    }
  }

  std::vector<Frame> finish() {
    keep(module_.glass());
    return std::move(frames_);
  }

 private:
  void shoot() {
    written_.clear();
    if (module_.lit()) keep(module_.glass());
  }

  void keep(host::Picture picture) {
    if (!frames_.empty() && frames_.back().picture == picture) return;
    if (frames_.size() == max_frames) {
      throw host::Error({file_}, "the trace shows more than 10000 pictures; replay a part of it");
    }
    frames_.push_back({std::move(picture), milliseconds_});
  }

  const Module& module_;
  const std::string& file_;
  unsigned milliseconds_;
  int start_line_ = 0;
  std::set<std::tuple<int, int, int>> written_;
  std::vector<Frame> frames_;
};

void play(const Trace& trace, Module& module, const host::Warn& warn, Camera* camera) {
  host::Place place{trace.file};
  const auto tell = [&](const Violation& violation) {
    const bool which = violation.chip >= 0 && module.panel().chips.size() > 1;
    const std::string chip = which ? "chip " + std::to_string(violation.chip) + ": " : "";
    warn(host::located(place, chip + violation.message));
  };
  struct Unhook {
    Module& module;
    ~Unhook() { module.on_violation(nullptr); }
  } unhook{module};
  module.on_violation(tell);

  for (std::size_t i = 0; i < trace.writes.size(); ++i) {
    const Write& write = trace.writes[i];
    place.line = i < trace.lines.size() ? trace.lines[i] : 0;
    if (camera != nullptr) camera->before(write);
    const Status status = write.kind == ByteKind::command
                              ? module.command(write.chips, &write.byte, 1)
                              : module.data(write.chips, &write.byte, 1);
    if (status != Status::ok) warn(host::located(place, "the write was lost"));
  }
  place.line = 0;
  for (const Violation& violation : module.standing_violations()) tell(violation);
}

}  // namespace

std::string to_trace(const std::vector<Write>& writes) {
  std::string text;
  const auto put = [&text](std::uint8_t value, int digits) {
    if (digits == 2 && value < 0x10) text += '0';
    char buffer[2];
    text.append(buffer, std::to_chars(buffer, buffer + 2, value, 16).ptr);
  };
  for (const Write& write : writes) {
    put(write.chips, 1);
    text += write.kind == ByteKind::command ? " C " : " D ";
    put(write.byte, 2);
    text += '\n';
  }
  return text;
}

Trace parse_trace(const std::string& text, const std::string& file) {
  Trace trace{file, {}, {}};
  std::string_view rest = text;
  if (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  if (rest.starts_with("\xFF\xFE") || rest.starts_with("\xFE\xFF")) {
    throw host::Error({file, 1}, "the trace is in UTF-16; save it as ASCII or UTF-8");
  }
  for (std::size_t number = 1; !rest.empty(); ++number) {
    const std::size_t length = std::min(rest.find('\n'), rest.size());
    Fields fields(rest.substr(0, length), file, number);
    rest.remove_prefix(std::min(length + 1, rest.size()));
    if (fields.empty()) continue;
    trace.writes.push_back({fields.byte("a chip mask in hexadecimal"), fields.kind(),
                            fields.byte("a byte in hexadecimal, from 00 to ff")});
    fields.finish();
    trace.lines.push_back(number);
  }
  return trace;
}

void replay(const Trace& trace, Module& module, const host::Warn& warn) {
  play(trace, module, warn, nullptr);
}

std::vector<Frame> replay_frames(const Trace& trace, Module& module, const host::Warn& warn,
                                 unsigned milliseconds_each) {
  Camera camera(module, trace.file, milliseconds_each);
  play(trace, module, warn, &camera);
  return camera.finish();
}

}  // namespace monopage::sim
