// core_api.sh includes the core's and the library's headers before this file, in either order.
using namespace monopage;

template <typename T>
constexpr auto makes_text(int /*preferred*/) -> decltype(Text(static_cast<T*>(nullptr)), true) {
  return true;
}
template <typename T>
constexpr bool makes_text(long /*otherwise*/) {
  return false;
}
static_assert(makes_text<const __FlashStringHelper>(0) && makes_text<char>(0), "Strings");
static_assert(!makes_text<String>(0) && !makes_text<uint8_t>(0) && !makes_text<void>(0) &&
                  !makes_text<PinMode>(0),
              "No other pointer");

void greet(Canvas& canvas, const Font& font, Console& console, const String& name) {
  const __FlashStringHelper* const greeting = F("你好");
  draw_text(canvas, {0, 0}, greeting, font);
  draw_text_box(canvas, {0, 0, 64, 32}, F("你好"), font);
  console.write(F("你好"));
  console.write(name);
  console.format(F("%d"), 1);
}
