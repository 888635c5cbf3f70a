#include <monopage/console.hpp>
#include <monopage/scroll.hpp>

#include "../canvas/fill.hpp"
#include "advance.hpp"

namespace monopage {

/// One call of `write`.
class Console::Writer {
 public:
  explicit Writer(Console& console)
      : console_(console),
        area_(console.canvas_->clip()),
        status_(describe_fully(*console.font_, face_)) {}

  Status write(detail::TextCursor text) {
    finish_character(text);
    if (status_ == Status::ok && text.peek() != 0) write_whole_characters(text);
    if (status_ != Status::ok) return status_;
    return shown_ != Status::ok ? shown_ : face_.final_status;
  }

 private:
  /// Adds bytes of `text` to the character that earlier calls began, until it is written.
  void finish_character(detail::TextCursor& text) {
    char* const unfinished = console_.unfinished_;
    uint8_t& count = console_.unfinished_count_;
    uint8_t from_earlier_calls = count;
    while (status_ == Status::ok && count != 0 && text.peek() != 0) {
      unfinished[count] = static_cast<char>(text.peek());
      ++text.next;
      if (write_whole_characters(detail::cursor_of(Text(unfinished, count + 1U)))) {
        from_earlier_calls = 0;
      }
    }
    // The caller may give this call's bytes again, but not those of the calls that succeeded.
    if (status_ != Status::ok) count = from_earlier_calls;
  }

  /// If the text ends in the middle of a character, those bytes are saved for the next call.
  /// Returns whether anything was written.
  bool write_whole_characters(detail::TextCursor text) {
    const char* const start = text.next;
    Point& cursor = console_.cursor_;
    for (detail::Small byte; status_ == Status::ok && (byte = text.peek()) != 0;) {
      if (byte == '\n' || byte == '\r' || byte == '\t') {
        ++text.next;
        if (byte == '\n') start_line();
        if (byte == '\r') cursor.x = 0;
        if (byte == '\t') cursor.x = static_cast<int16_t>(next_tab_stop());
      } else if (!write_run(text)) {
        break;
      }
    }
    const bool wrote = text.next != start;
    uint8_t count = 0;
    for (; status_ == Status::ok && text.peek() != 0; ++text.next) {
      console_.unfinished_[count++] = static_cast<char>(text.peek());
    }
    console_.unfinished_count_ = count;
    return wrote;
  }

  /// After the last stop of a line comes its end, so that the next character starts a new line.
  int next_tab_stop() const {
    return detail::lesser<int>(detail::tab_stop(0, console_.cursor_.x), area_.width);
  }

  void start_line() {
    // Beyond one screen of blank lines, more make no difference.
    console_.cursor_ = {
        0, detail::lesser(console_.cursor_.y + face_.height, 2 * area_.height + face_.height)};
  }

  /// Writes as much as fits the line, or else starts a new one. False if it can do neither. If the
  /// font fails, neither `rest` nor the cursor moves past the run.
  bool write_run(detail::TextCursor& rest) {
    detail::TextCursor run = rest;
    detail::TextCursor text = rest;
    int x = console_.cursor_.x;
    for (detail::Small byte;
         (byte = text.peek()) != 0 && byte != '\n' && byte != '\r' && byte != '\t';) {
      detail::TextCursor after = text;
      const detail::Code code = face_.read_code(after);
      if (code == detail::truncated) break;
      detail::Glyph glyph;
      status_ = face_.find(face_, code, glyph);
      if (status_ != Status::ok) return false;
      if (x != 0 && x + glyph.width > area_.width) {
        if (text.next == run.next) {
          start_line();
          return true;
        }
        break;
      }
      x += glyph.width;
      text = after;
    }
    if (text.next == run.next) return false;
    run.end = text.next;
    scroll_in(run);
    if (status_ != Status::ok) return false;
    rest = text;
    console_.cursor_.x = static_cast<int16_t>(x);
    return true;
  }

  /// Draws `run`, scrolling until its line shows whole, or from its top if it is too high for that.
  void scroll_in(const detail::TextCursor& run) {
    Point& cursor = console_.cursor_;
    const int last_line = detail::greater(area_.height - face_.height, 0);
    Rect undrawn = area_;
    do {
      const bool by_row = cursor.y > last_line && console_.show_ != nullptr && shown_ == Status::ok;
      const int rows = by_row ? 1 : detail::greater(cursor.y - last_line, 0);
      scroll(*console_.canvas_, rows);
      cursor.y = static_cast<int16_t>(cursor.y - rows);
      draw(run, by_row ? undrawn : area_);
      if (by_row) shown_ = console_.show_(console_.context_);
      undrawn = {area_.x, area_.y + area_.height - 1, area_.width, 1};
    } while (cursor.y > last_line);
  }

  void draw(const detail::TextCursor& run, Rect within) {
    detail::Surface& surface = detail::surface_of(*console_.canvas_);
    const detail::Box outer_clip = detail::enter_clip(surface, within);
    detail::Writing writing = {run,
                               {console_.canvas_,
                                {area_.x + console_.cursor_.x, area_.y + console_.cursor_.y},
                                detail::Brush(Ink::copy)}};
    if (status_ == Status::ok) {
      const Status status = detail::write_text(writing, *console_.font_);
      if (status != face_.final_status) status_ = status;
    }
    detail::change_clip(surface, outer_clip);
  }

  Console& console_;
  const Rect area_;
  detail::Face face_;
  Status status_;
  Status shown_ = Status::ok;
};

Status Console::write(Text text) {
  return Writer(*this).write(detail::cursor_of(text));
}

void Console::clear_to_end_of_line() {
  const Rect area = canvas_->clip();
  detail::ink_area(detail::surface_of(*canvas_),
                   {area.x + cursor_.x, area.y + cursor_.y, area.width, font_->height()},
                   Ink::clear);
}

void Console::clear() {
  monopage::clear(*canvas_);
  cursor_ = {};
  unfinished_count_ = 0;
}

}  // namespace monopage
