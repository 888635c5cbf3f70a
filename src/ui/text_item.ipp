// The item that edits a string.
//
// It works on a draft in the menu, and changes the character at the caret. One of the choices there
// is the end mark, which is a zero byte. The rest of the string stays in the draft behind that
// byte, so stepping past the mark loses nothing.
#include "rows.hpp"

namespace monopage {
namespace detail {
namespace {

/// The bytes of one character. The end mark is one zero byte.
struct Letter {
  char bytes[4];
  Small count;

  bool is_end() const { return bytes[0] == 0; }
  bool operator==(const Letter& other) const {
    Small same = 0;
    while (same != count && bytes[same] == other.bytes[same]) ++same;
    return same == count && count == other.count;
  }
};

class TextEditor {
 public:
  TextEditor(MenuState& state, size_t size, const Text& alphabet)
      : draft_(state.edit.text.draft),
        caret_(state.edit.text.caret),
        room_(to_small(lesser<size_t>(size - 1, max_edited_bytes))),
        alphabet_(alphabet) {
    Face face;
    read_code_ = describe(*state.font, face) == Status::ok ? face.read_code : read_utf8;
  }

  /// Returns false for a string that is longer than the draft. Of a buffer with no zero, it takes
  /// as many whole characters as there is room for.
  bool begin(const char* buffer, size_t size) {
    size_t whole_length = 0;
    while (whole_length != size && buffer[whole_length] != 0) ++whole_length;
    if (whole_length > room_ && whole_length != size) return false;
    TextCursor text = cursor_of(Text(buffer, size));
    Small length = 0;
    while (text.peek() != 0) {
      read_code_(text);
      if (text.next > buffer + room_) break;
      length = to_small(text.next - buffer);
    }
    for (Small index = 0; index <= max_edited_bytes; ++index)
      draft_[index] = index < length ? buffer[index] : '\0';
    caret_ = 0;
    return true;
  }

  Letter at_caret() const {
    TextCursor text = cursor_of(Text(draft_ + caret_));
    return take_letter(text);
  }

  void advance() { caret_ = static_cast<uint8_t>(caret_ + at_caret().count); }

  /// Changes the character at the caret to the next choice that there is room for.
  void step(bool is_forward) {
    const Letter old = at_caret();
    // Choice 0 is the end mark. A character that is not in the alphabet lies just after it.
    unsigned count = 1;
    unsigned index = old.is_end() || is_forward ? 0 : 1;
    for (Letter letter; !(letter = choice(count)).is_end(); ++count) {
      if (letter == old) index = count;
    }
    do {
      index = (is_forward ? index + 1 : index + count - 1) % count;
    } while (!replace(old.count, choice(index)));
  }

  /// Copies the text before the caret to `buffer`, and returns whether that has changed it.
  bool store(char* buffer) const {
    bool differs = false;
    for (Small index = 0; index <= lesser<Small>(caret_, room_); ++index) {
      const char byte = index < room_ ? draft_[index] : '\0';
      differs = differs || buffer[index] != byte;
      buffer[index] = byte;
    }
    return differs;
  }

 private:
  Letter take_letter(TextCursor& text) const {
    if (text.peek() == 0) return {{}, 1};
    Letter letter = {{}, 0};
    TextCursor byte = text;
    for (read_code_(text); byte.next != text.next; ++byte.next)
      letter.bytes[letter.count++] = static_cast<char>(byte.peek());
    return letter;
  }

  /// The end mark for index 0, and beyond the alphabet.
  Letter choice(unsigned index) const {
    TextCursor text = cursor_of(alphabet_);
    if (text.peek() == 0)
      return {{static_cast<char>(index == 0 || index > 95 ? 0 : ' ' + index - 1)}, 1};
    Letter letter = {{}, 1};
    for (; index != 0; --index) letter = take_letter(text);
    return letter;
  }

  /// Returns false if there is no room. The end mark always has room.
  bool replace(Small old_count, const Letter& letter) {
    char rest[max_edited_bytes];
    Small rest_count = 0;
    for (Small from = to_small(caret_ + old_count); from < room_ && draft_[from] != 0; ++from)
      rest[rest_count++] = draft_[from];
    if (!letter.is_end() && caret_ + letter.count + rest_count > room_) return false;
    for (Small index = 0; caret_ + index <= max_edited_bytes; ++index) {
      const auto later = to_small(index - letter.count);
      draft_[caret_ + index] = index < letter.count ? letter.bytes[index]
                               : later < rest_count ? rest[later]
                                                    : '\0';
    }
    return true;
  }

  char* const draft_;
  uint8_t& caret_;
  const Small room_;  ///< The most bytes that the string may have
  const Text& alphabet_;
  ReadCode read_code_;
};

/// Draws the draft so that the caret is in view, and inverts the character there.
void draw_draft(Rows& rows, const Text& label, const Letter& letter) {
  Captions& captions = rows.captions;
  const auto& edit = rows.state.edit.text;
  const int end_width = greater(captions.height() / 2, 3);
  const int caret_x = captions.fit({edit.draft, edit.caret}, max_coordinate);
  const int caret_width =
      letter.is_end() ? end_width : captions.fit({letter.bytes, letter.count}, max_coordinate);
  const int caret_end = advanced(caret_x, caret_width);
  const int width = letter.is_end() ? caret_end : captions.fit(edit.draft, max_coordinate);
  const int room =
      greater(lesser(width, rows.right - rows.left - captions.height() - Rows::gap), 0);
  const int hidden = greater(caret_end - room, 0);
  const int end = rows.right;
  rows.right -= room;
  const int x = rows.right - hidden;

  Surface& surface = surface_of(captions.canvas());
  const Box outer_clip = enter_clip(surface, {rows.right, rows.y, room, rows.pitch});
  captions.fit(edit.draft, room + hidden);
  captions.draw(x, rows.text_y);
  // The end mark is a bar, so that it differs from a space.
  if (letter.is_end())
    fill_rect(captions.canvas(), {end - 1 - end_width / 2, rows.y + 1, 1, rows.pitch - 2});
  rows.invert(x + caret_x, rows.y, caret_width, rows.pitch);
  change_clip(surface, outer_clip);

  rows.draw_label(label);
  rows.cursor_left = end + Rows::gap;  // The caret stands for the cursor.
}

}  // namespace
}  // namespace detail

Change Items::text(const Text& label, char* buffer, size_t size, const Text& alphabet) {
  detail::Pass& pass = detail::pass_of(*this);
  const detail::Task task = next(label, detail::ItemKind::text);
  if (buffer == nullptr) size = 0;
  if (task == detail::Task::draw && !detail::rows_of(*this).is_edited()) {
    detail::rows_of(*this).draw_pair(label, {buffer, size});
    return {};
  }
  if (task == detail::Task::nothing) return {};

  detail::MenuState& state = pass.state;
  detail::TextEditor editor(state, size, alphabet);
  if (task == detail::Task::draw) {
    detail::draw_draft(detail::rows_of(*this), label, editor.at_caret());
  } else if (pass.key == Key::back || size == 0) {
    state.is_editing = false;
  } else if (!state.is_editing) {
    state.is_editing = editor.begin(buffer, size);
  } else if (pass.key != Key::select) {
    editor.step(detail::is_upward(pass.key));
  } else if (!editor.at_caret().is_end()) {
    editor.advance();
  } else {
    state.is_editing = false;
    const bool differs = editor.store(buffer);
    return pass.report(differs, differs);
  }
  return {};
}

}  // namespace monopage
