// Clang must warn at each marked line, and at no other.
#include <monopage/monopage.hpp>

using namespace monopage;

struct Bytes {
  uint8_t bytes[8];
};

void wrong() {
  const Text text = Number(235, 1);                // expected-warning {{will be destroyed}}
  const Text padded = Number(7).padded(2);         // expected-warning {{will be destroyed}}
  const Text of_string = Number(7).c_str();        // expected-warning {{will be destroyed}}
  const Text counted(Number(7).c_str(), 1);        // expected-warning {{will be destroyed}}
  const char* const string = Number(7).c_str();    // expected-warning {{will be destroyed}}
  const Text formatted = Format<8>("%d", 7);       // expected-warning {{will be destroyed}}
  const Text character = 'a';                      // expected-warning {{will be destroyed}}
  const Sprite sprite = Framebuffer<8, 8>();       // expected-warning {{will be destroyed}}
  const RamBitmap bitmap(Bytes().bytes, 8, 8);     // expected-warning {{will be destroyed}}
}

Text returned() {
  const Number number(1);
  return number;  // expected-warning {{stack memory}}
}

void right(Canvas& canvas, const Font& font, Console& console) {
  draw_text(canvas, {0, 0}, Number(235, 1).padded(6), font);
  const Number kept = Number(235, 1).padded(6);
  const Text text = kept;
  console.write(text);
  console.write('a');
}
