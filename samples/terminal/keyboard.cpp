#include "keyboard.hpp"

#if defined(_WIN32)
#include <conio.h>
#include <windows.h>
#else
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

using monopage::Key;

namespace {

constexpr int wait_ms = 20;
constexpr int no_byte = -1;
constexpr int control_c = 3;
constexpr int escape = 27;

#if defined(_WIN32)

int read_byte() {
  if (_kbhit() == 0) Sleep(wait_ms);
  return _kbhit() != 0 ? _getch() : no_byte;
}

/// An arrow comes as 0 or 224, and then a letter.
std::optional<Key> arrow_after(int byte) {
  if (byte != 0 && byte != 224) return {};
  const int letter = _getch();
  return letter == 'H'   ? Key::up
         : letter == 'P' ? Key::down
         : letter == 'M' ? Key::select
         : letter == 'K' ? Key::back
                         : Key::none;
}

#else

termios old_settings;

int read_byte() {
  pollfd input = {STDIN_FILENO, POLLIN, 0};
  if (poll(&input, 1, wait_ms) <= 0) return no_byte;
  unsigned char byte = 0;
  return ::read(STDIN_FILENO, &byte, 1) == 1 ? byte : control_c;
}

/// An arrow comes as Escape, `[` or `O`, and a letter.
std::optional<Key> arrow_after(int byte) {
  if (byte != escape || read_byte() == no_byte) return {};
  const int letter = read_byte();
  return letter == 'A'   ? Key::up
         : letter == 'B' ? Key::down
         : letter == 'C' ? Key::select
         : letter == 'D' ? Key::back
                         : Key::none;
}

#endif

}  // namespace

Keyboard::Keyboard() {
#if defined(_WIN32)
  const HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
  DWORD mode = 0;
  if (GetConsoleMode(output, &mode) != 0)
    SetConsoleMode(output, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  SetConsoleOutputCP(CP_UTF8);
#else
  tcgetattr(STDIN_FILENO, &old_settings);
  termios settings = old_settings;
  settings.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO | ISIG);
  tcsetattr(STDIN_FILENO, TCSANOW, &settings);
#endif
}

Keyboard::~Keyboard() {
#if !defined(_WIN32)
  tcsetattr(STDIN_FILENO, TCSANOW, &old_settings);
#endif
}

std::optional<Key> Keyboard::read() {
  const int byte = read_byte();
  if (byte == 'q' || byte == 'Q' || byte == control_c) return {};
  return arrow_after(byte).value_or(byte == '\r' || byte == '\n' ? Key::select
                                    : byte == escape             ? Key::back
                                                                 : Key::none);
}
