// A program written for release 1.1 that uses all that it added to the C++ interface, with tables
// that its converter made. Every later release must build and pass it as it stands, so it is never
// edited.
#include <cstdarg>
#include <cstdio>
#include <cstring>
#include <monopage/bus/bit_bang_i2c.hpp>
#include <monopage/fonts/ascii12x24.hpp>
#include <monopage/fonts/ascii12x24_gbk.hpp>
#include <monopage/fonts/ascii6x12.hpp>
#include <monopage/fonts/ascii6x12_gbk.hpp>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/fonts/ascii6x8_latin1.hpp>
#include <monopage/fonts/ascii6x8_latin1_gbk.hpp>
#include <monopage/fonts/ascii8x16_sans.hpp>
#include <monopage/fonts/ascii8x16_sans_gbk.hpp>
#include <monopage/fonts/digits32.hpp>
#include <monopage/fonts/digits32_gbk.hpp>
#include <monopage/fonts/gb12.hpp>
#include <monopage/fonts/gb12_gbk.hpp>
#include <monopage/fonts/gb12_gbk_packed.hpp>
#include <monopage/fonts/gb12_packed.hpp>
#include <monopage/fonts/icons16.hpp>
#include <monopage/fonts/icons16_gbk.hpp>
#include <monopage/fonts/icons8.hpp>
#include <monopage/fonts/icons8_gbk.hpp>
#include <monopage/format.hpp>
#include <monopage/host/diagnostic.hpp>
#include <monopage/host/error.hpp>
#include <monopage/host/files.hpp>
#include <monopage/host/render.hpp>
#include <monopage/items.hpp>
#include <monopage/keys.hpp>
#include <monopage/menu.hpp>
#include <monopage/monopage.hpp>
#include <monopage/rotation.hpp>
#include <monopage/row_bitmap.hpp>
#include <monopage/sim/i2c_pin_port.hpp>
#include <monopage/sim/settings.hpp>
#include <monopage/sim/sim.hpp>
#include <monopage/text_rotated.hpp>
#include <monopage/widgets.hpp>
#include <string>
#include <vector>

#include "cases/stored_animation.hpp"
#include "cases/stored_font.hpp"
#include "cases/stored_gbk_font.hpp"
#include "cases/stored_words.hpp"
#include "icons.h"

namespace mp = monopage;
namespace host = monopage::host;
namespace sim = monopage::sim;
using mp::Ink;
using mp::Key;
using mp::Rotation;
using mp::Status;
using Frame = mp::Framebuffer<128, 64>;
using Oled = mp::panel::ssd1306_128x64;

namespace {

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::printf("1.1/interface.cpp:%d: this no longer holds\n", line);
  failures += holds ? 0 : 1;
}
#define EXPECT(...) expect((__VA_ARGS__), __LINE__)
#define EXPECT_OK(...) EXPECT((__VA_ARGS__) == Status::ok)

const mp::Font& small = mp::fonts::ascii6x8;

host::Picture picture(const mp::Canvas& canvas) {
  host::Picture result(canvas.width(), canvas.height());
  for (int y = 0; y < canvas.height(); ++y) {
    for (int x = 0; x < canvas.width(); ++x) result.set_pixel(x, y, canvas.pixel({x, y}));
  }
  return result;
}

// The next three clear the canvas for the next drawing.

host::Picture taken(mp::Canvas& canvas) {
  host::Picture result = picture(canvas);
  mp::clear(canvas);
  return result;
}

/// The rows of the picture, with a space between them.
std::string dots(mp::Canvas& canvas) {
  std::string rows;
  for (const char dot : host::to_text(taken(canvas))) rows += dot == '\n' ? ' ' : dot;
  return rows.substr(0, rows.size() - 1);
}

/// How many pixels are on.
int inked(mp::Canvas& canvas) {
  int count = 0;
  for (const char dot : dots(canvas)) count += dot == '#' ? 1 : 0;
  return count;
}

/// Whether the canvas holds `text` at its top left, and nothing else.
bool shows(Frame& canvas, const char* text) {
  Frame expected;
  mp::draw_text(expected, {0, 0}, text, small);
  return taken(canvas) == picture(expected);
}

// One picture in each order:  ###
//                             #..
const uint8_t hook_pages[] MONOPAGE_FLASH = {0x03, 0x01, 0x01};
const uint8_t hook_lsb[] MONOPAGE_FLASH = {0x07, 0x01};
const uint8_t hook_msb[] = {0xE0, 0x80};

template <typename Source>
void use_rotations(const Source& hook) {
  mp::Framebuffer<3, 3> c;
  EXPECT((mp::blit(c, {0, 0}, hook), dots(c)) == "### #.. ...");
  EXPECT((mp::blit(c, {0, 0}, hook, Ink::copy_inverse), dots(c)) == "... .## ...");
  EXPECT((mp::blit(c, {0, 1}, hook, Rotation::none), dots(c)) == "... ### #..");
  EXPECT((mp::blit(c, {0, 0}, hook, Rotation::by_90), dots(c)) == "##. .#. .#.");
  EXPECT((mp::blit(c, {0, 0}, hook, Rotation::by_180), dots(c)) == "..# ### ...");
  EXPECT((mp::blit(c, {1, 0}, hook, Rotation::by_270, Ink::copy_inverse), dots(c)) ==
         "..# ..# ...");
}

void use_drawing() {
  const uint8_t hook_in_ram[] = {0x03, 0x01, 0x01};
  constexpr mp::RowBitmap rows(mp::in_flash(hook_lsb), 3, 2, mp::PixelOrder::lsb_first);
  const mp::RamRowBitmap ram_rows(hook_msb, 3, 2, mp::PixelOrder::msb_first);
  EXPECT(rows.width() == 3 && rows.height() == 2 && ram_rows.width() == 3 &&
         ram_rows.height() == 2);
  use_rotations(mp::Bitmap(mp::in_flash(hook_pages), 3, 2));
  use_rotations(mp::RamBitmap(hook_in_ram, 3, 2));
  use_rotations(mp::Sprite(mp::RamBitmap(hook_in_ram, 3, 2)));
  use_rotations(rows);
  use_rotations(ram_rows);

  Frame c;
  Frame upright;
  mp::draw_text(upright, {0, 0}, "Fg", small);
  const mp::TextResult up = mp::draw_text_rotated(c, {0, 63}, "Fg", small, Rotation::by_270);
  EXPECT(up.status == Status::ok && up.next == mp::Point(0, 51));
  for (int y = 0; y < 8; ++y) {
    for (int x = 0; x < 12; ++x) EXPECT(c.pixel({y, 63 - x}) == upright.pixel({x, y}));
  }
  EXPECT(mp::draw_text_rotated(c, {20, 20}, "F", small, Rotation::by_90, Ink::copy).next ==
         mp::Point(20, 26));
  mp::clear(c);

  mp::fill_sector(c, {20, 20}, 10, 0, 90);
  EXPECT(c.pixel({20, 20}) && c.pixel({30, 20}) && c.pixel({20, 30}) && c.pixel({24, 24}));
  EXPECT(!c.pixel({19, 24}) && !c.pixel({24, 19}) && !c.pixel({30, 30}));
  const mp::Pattern full(0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF);
  EXPECT((mp::fill_sector(c, {20, 20}, 10, 90, -90, full, Ink::invert), inked(c)) == 0);
  mp::fill_sector(c, {20, 20}, 10, 0, 360, full);
  EXPECT(c.pixel({15, 15}));
  EXPECT((mp::fill_sector(c, {20, 20}, 10, 0, 360, Ink::clear), inked(c)) == 0);
}

/// Gives `call` the values as a `va_list`.
template <typename Call>
void with_values(const Call* call, ...) {
  va_list values;
  va_start(values, call);
  (*call)(values);
  va_end(values);
}

template <size_t Length>
bool holds(const mp::Format<Length>& format, const char* text) {
  return std::strcmp(format.c_str(), text) == 0;
}

void use_formats() {
  using Line = mp::Format<40>;
  EXPECT(holds(Line("%d %i %u %x %#X %c %s%%", -1, 2, 3U, 255U, 255U, 'c', "s"),
               "-1 2 3 ff 0XFF c s%"));
  EXPECT(
      holds(Line("%-3d|%+d|% d|%03d|%*d|%.*s", 1, 2, 3, 4, 2, 5, 1, "ab"), "1  |+2| 3|004| 5|a"));
  EXPECT(holds(Line("%hhd %hd %ld %lld %jd %zu %td", int8_t{1}, int16_t{2}, 3L, -5000000000LL,
                    intmax_t{5}, size_t{6}, ptrdiff_t{7}),
               "1 2 3 -5000000000 5 6 7"));
  EXPECT(holds(Line("%5.2f %F %.0f", 3.14159, 0.5, 2.5), " 3.14 0.500000 2"));
  EXPECT(holds(Line(mp::Text("%b %S"), 5U, "flash"), "101 flash"));
  EXPECT(holds(Line(MONOPAGE_FLASH_TEXT("%.1f"), 1.5F), "1.5"));
  EXPECT(holds(mp::Format<5>("%s", "光大"), "光"));

  Frame c;
  EXPECT((mp::draw_text(c, {0, 0}, Line("%dV", 5), small), shows(c, "5V")));
  const mp::TextResult drawn = mp::draw_format(c, {0, 0}, small, Ink::set, "%dV", 12);
  EXPECT(drawn.status == Status::ok && drawn.next == mp::Point(18, 0) && shows(c, "12V"));
  EXPECT((mp::draw_format(c, {0, 0}, small, Ink::copy, mp::Text("%b"), 2U), shows(c, "10")));

  mp::Console console(c, small);
  EXPECT(console.format("%d", 1) == Status::ok && console.format(mp::Text("%b"), 2U) == Status::ok);
  const auto to_console = [&](va_list values) { EXPECT_OK(console.vformat("%d", values)); };
  with_values(&to_console, 7);
  EXPECT(shows(c, "1107"));
  const auto to_canvas = [&](va_list values) {
    EXPECT_OK(mp::draw_vformat(c, {0, 0}, small, Ink::set, "%d", values).status);
  };
  with_values(&to_canvas, 8);
  EXPECT(shows(c, "8"));
  char buffer[3] = "";
  const auto to_buffer = [&](va_list values) {
    EXPECT(mp::vformat(buffer, sizeof buffer, "%d", values) == 4);
  };
  with_values(&to_buffer, 1234);
  EXPECT(std::strcmp(buffer, "12") == 0);
}

void use_text() {
  Frame c;
  EXPECT((mp::draw_text(c, {0, 0}, std::string("ab"), small), shows(c, "ab")));
  EXPECT((mp::draw_text(c, {0, 0}, 'a', small), shows(c, "a")));
  EXPECT(mp::draw_text(c, {3, 0}, "a\tb\t", small).next == mp::Point(67, 0));
  EXPECT(mp::measure_text("a\tb", small).size.width == 38);
  EXPECT(mp::draw_text_box(c, {0, 0, 128, 8}, "a\tb", small, mp::Align::left).next.x == 38);

  mp::Console console(c, small);
  console.clear();
  EXPECT(console.write("a\tb") == Status::ok && console.cursor() == mp::Point(38, 0));
  EXPECT_OK(console.write("\rc"));
  console.clear_to_end_of_line();
  EXPECT(console.cursor() == mp::Point(6, 0) && shows(c, "c"));
}

/// Whether `text` has this size, and is not drawn as the box of a missing character.
bool has(const mp::Font& font, const char* text, int width, int height) {
  mp::Framebuffer<32, 32> c;
  mp::draw_text(c, {0, 0}, "\xFF", font);
  const host::Picture box = taken(c);
  mp::draw_text(c, {0, 0}, text, font);
  return mp::measure_text(text, font).size == mp::Size(width, height) && picture(c) != box &&
         inked(c) > 0;
}

void use_fonts() {
  namespace fonts = mp::fonts;
  const char* const gbk_degree = "\xA1\xE3";
  const char* const gbk_hanzi = "\xB9\xE2";
  EXPECT(has(fonts::ascii6x8_latin1, "é", 6, 8) &&
         has(fonts::ascii6x8_latin1_gbk, gbk_degree, 6, 8));
  EXPECT(has(fonts::ascii6x12, "Ω", 6, 12) && has(fonts::ascii6x12_gbk, gbk_degree, 6, 12));
  EXPECT(has(fonts::ascii8x16_sans, "μ", 8, 16) &&
         has(fonts::ascii8x16_sans_gbk, gbk_degree, 8, 16));
  EXPECT(has(fonts::ascii12x24, "é", 12, 24) && has(fonts::ascii12x24_gbk, gbk_degree, 12, 24));
  EXPECT(has(fonts::digits32, "8:", 24, 32) && has(fonts::digits32_gbk, gbk_degree, 16, 32));
  EXPECT(has(fonts::gb12, "光", 12, 12) && has(fonts::gb12_gbk, gbk_hanzi, 12, 12));
  EXPECT(has(fonts::gb12_packed, "光", 12, 12) && has(fonts::gb12_gbk_packed, gbk_hanzi, 12, 12));
  for (const auto& icon : icons) {
    EXPECT(std::strcmp(icon.utf8_macro, icon.utf8_bytes) == 0 &&
           std::strcmp(icon.gbk_macro, icon.gbk_bytes) == 0);
    EXPECT(has(fonts::icons8, icon.utf8_bytes, 8, 8) &&
           has(fonts::icons8_gbk, icon.gbk_bytes, 8, 8));
    EXPECT(has(fonts::icons16, icon.utf8_bytes, 16, 16) &&
           has(fonts::icons16_gbk, icon.gbk_bytes, 16, 16));
  }
}

bool read_string(void* file, uint32_t address, uint8_t* bytes, size_t count) {
  return static_cast<std::string*>(file)->copy(reinterpret_cast<char*>(bytes), count, address) ==
         count;
}

void use_stored_tables(const std::string& cases) {
  const char* const utf8 = "光大" MONOPAGE_ICON_WIFI;
  const char* const gbk = "\xB9\xE2\xB4\xF3" MONOPAGE_GBK_ICON_WIFI;
  const std::string expected = host::read_file(cases + "/words.pbm");
  mp::Framebuffer<48, 16> c;
  const auto draws = [&](const char* text, const mp::Font& font) {
    return mp::draw_text(c, {0, 0}, text, font).status == Status::ok &&
           host::to_pbm(taken(c)) == expected;
  };
  EXPECT(draws(utf8, stored::stored_font) && draws(gbk, stored_gbk_font));
  EXPECT((mp::blit(c, {0, 0}, stored_words), host::to_pbm(taken(c))) == expected);
  for (unsigned n = 0; n < 3; ++n) mp::blit(c, {16 * n, 0}, stored_animation.frame(n));
  EXPECT(host::to_pbm(taken(c)) == expected && stored_animation.frame_milliseconds() == 50);

  // Two packed fonts share one cache, and a chain goes on while one of its fonts is not open.
  std::string utf8_file = host::read_file(cases + "/utf8.mpf");
  std::string gbk_file = host::read_file(cases + "/gbk.mpf");
  mp::PackedFontCache cache{};
  mp::ExternalFont first({read_string, &utf8_file, static_cast<uint32_t>(utf8_file.size())},
                         &cache);
  mp::ExternalFont second({read_string, &gbk_file, static_cast<uint32_t>(gbk_file.size())}, &cache);
  const mp::FontChain chain(first, small);
  EXPECT(mp::draw_text(c, {0, 0}, "a", chain).status == Status::bad_font && inked(c) > 0);
  EXPECT(first.open() == Status::ok && second.open() == Status::ok);
  EXPECT(draws(utf8, first) && draws(gbk, second) && draws(utf8, first));
}

void draw_scene(mp::Canvas& canvas) {
  mp::draw_text(canvas, {3, 5}, "Fg", small);
}

template <typename Panel, typename Controller>
void use_panel(const char* name, sim::Controller controller) {
  static_assert(mp::BasicPanel<Controller, Panel::width, Panel::height>::chips == 1 &&
                8 * Panel::ram_pages >= Panel::height);
  sim::Module module(name);
  mp::Display<Panel, sim::Module> display(module);
  mp::Framebuffer<Panel::width, Panel::height> canvas;
  draw_scene(canvas);
  EXPECT(display.begin() == Status::ok && display.flush(canvas) == Status::ok);
  EXPECT(module.glass() == picture(canvas) && module.violations().empty());
  EXPECT(module.panel().controller == controller);
}

void use_panels() {
  namespace panel = mp::panel;
  namespace chip = mp::controller;
  using C = sim::Controller;
  use_panel<panel::sh1107_128x128, chip::sh1107>("sh1107-128x128", C::sh1107);
  use_panel<panel::sh1107_64x128, chip::sh1107>("sh1107-64x128", C::sh1107);
  use_panel<panel::ssd1315_128x64, chip::ssd1315>("ssd1315-128x64", C::ssd1315);
  use_panel<panel::ssd1305_128x32, chip::ssd1305>("ssd1305-128x32", C::ssd1305);
  use_panel<panel::ssd1306_96x16, chip::ssd1306>("ssd1306-96x16", C::ssd1306);
  use_panel<panel::ssd1306_64x32, chip::ssd1306>("ssd1306-64x32", C::ssd1306);
  use_panel<panel::st7567s_128x64, chip::st7567s>("st7567s-128x64", C::st7567s);
  use_panel<panel::jlx12864g, chip::st7567>("jlx12864g", C::st7567);
  use_panel<panel::fysetc_mini12864, chip::uc1701>("fysetc-mini12864", C::uc1701);
  use_panel<panel::dogm128, chip::st7565r>("dogm128", C::st7565r);
  use_panel<panel::dogm132, chip::st7565r>("dogm132", C::st7565r);
  use_panel<panel::uc1604_192x64, chip::uc1604>("uc1604-192x64", C::uc1604);
  use_panel<panel::uc1609_192x64, chip::uc1609>("uc1609-192x64", C::uc1609);
  use_panel<panel::st75256_256x128, chip::st75256>("st75256-256x128", C::st75256);
  static_assert(Oled::i2c_address == 0x3C && panel::st7567s_128x64::i2c_address == 0x3F);
}

void use_digest_and_refresh() {
  sim::Module module("ssd1306-128x64");
  mp::Display<Oled, sim::Module> display(module);
  mp::Digest<Oled> digest;
  mp::Strip<128> strip;
  Frame canvas;
  draw_scene(canvas);
  const auto shown = [&](Status status) {
    return status == Status::ok && module.glass() == picture(canvas);
  };
  EXPECT(display.begin() == Status::ok && shown(display.flush(canvas, digest)));
  module.clear_history();
  mp::clear(canvas);
  draw_scene(canvas);
  EXPECT(shown(display.flush(canvas, digest)) && module.counts().data == 0);
  EXPECT(shown(display.flush(strip, digest, draw_scene)));
  mp::scroll(canvas, -8);
  EXPECT(shown(display.scroll(strip, digest, -8, [&](mp::Canvas& part) {
    mp::blit(part, {0, 0}, canvas);
  })));

  EXPECT_OK(display.set_contrast(0x12));
  const sim::Settings before = module.settings(sim::Registers::in_effect);
  EXPECT(module.settings().at("contrast") == "12" &&
         module.settings() == module.settings(sim::Registers::all));
  module.reset_chips();
  module.scramble_ram();
  EXPECT(!sim::differences(module.settings(sim::Registers::in_effect), before).empty());
  EXPECT(display.refresh() == Status::ok && shown(display.flush(canvas, digest)));
  EXPECT(sim::differences(module.settings(sim::Registers::in_effect), before).empty());
}

/// Two open-drain pins with a simulated module on them.
struct I2cPins {
  sim::I2cPinPort* port = nullptr;
  uint64_t now_ns = 0;
  bool scl_level = true;
  bool sda_level = true;

  void set_scl(bool high) { port->drive(now_ns, scl_level = high, sda_level); }
  void set_sda(bool high) { port->drive(now_ns, scl_level, sda_level = high); }
  bool read_scl() { return port->scl(now_ns); }
  bool read_sda() { return port->sda(now_ns); }
  template <unsigned nanoseconds>
  void delay_ns() {
    now_ns += nanoseconds;
  }
  void delay_ms(unsigned milliseconds) { now_ns += milliseconds * 1000000ULL; }
};

/// Pins on which no device answers.
struct LonelyPins {
  void set_scl(bool /*high*/) {}
  void set_sda(bool /*high*/) {}
  bool read_scl() { return true; }
  bool read_sda() { return true; }
  template <unsigned nanoseconds>
  void delay_ns() {}
  void delay_ms(unsigned /*milliseconds*/) {}
};

/// Parallel pins that say how long they take, and an I2C port. Each keeps what it was last given.
struct Hardware {
  static constexpr unsigned features = mp::bus_feature::read;
  static constexpr unsigned pin_ns = 100;
  static constexpr unsigned write_byte_ns = 200;
  static constexpr bool slow_to_poll = true;
  static constexpr size_t max_transfer = 32;
  uint8_t last = 0;
  int polls = 0;

  void delay_ms(unsigned /*milliseconds*/) {}
  template <unsigned nanoseconds>
  void delay_ns() {}
  void set_selects(uint8_t /*levels*/) {}
  void set_enables(uint8_t /*levels*/) {}
  void set_a0(bool /*high*/) {}
  void set_rw(bool /*high*/) {}
  void release_data() {}
  void write_byte(uint8_t byte) { last = byte; }
  uint8_t read_byte() { return ++polls, 0; }
  Status write(uint8_t address, uint8_t /*control*/, const uint8_t* /*bytes*/, size_t /*count*/) {
    return last = address, Status::ok;
  }
  Status read(uint8_t /*address*/, uint8_t /*control*/, uint8_t* /*bytes*/, size_t /*count*/) {
    return Status::bus_error;
  }
};

void use_buses() {
  const uint8_t contrast[] = {0x81, 0x21};
  sim::Module module("ssd1306-128x64");
  sim::I2cPinPort port(module);
  mp::BitBangI2cBus<Oled, I2cPins> bus(I2cPins{&port});
  port.stretch_clock(5000);
  EXPECT(bus.command(1, contrast, 2) == Status::ok && module.state().contrast == 0x21);
  EXPECT(!port.busy() && module.violations().empty());
  port.short_data(true);
  EXPECT(bus.command(1, contrast, 2) == Status::timeout);
  EXPECT(mp::BitBangI2cBus<Oled, LonelyPins>().command(1, contrast, 2) == Status::bus_error);

  sim::Panel wiring = sim::find_panel("ssd1306-128x64");
  EXPECT(wiring.i2c_address == 0x3C && wiring.strapped_rows == 0);
  wiring.i2c_address = 0x3D;
  sim::Module other(wiring);
  sim::I2cPinPort slow_port(other, 100000);
  mp::BitBangI2cBus<Oled, I2cPins, 0x3D, 100000> slow(I2cPins{&slow_port});
  EXPECT(slow.command(1, contrast, 2) == Status::ok && other.violations().empty());
  EXPECT(sim::I2cPort(other).transfer(0x3D, contrast, 0));
  EXPECT(sim::has_i2c(sim::Controller::st7567s) && !sim::has_i2c(sim::Controller::ks0108));

  mp::I2cBus<mp::panel::st7567s_128x64, Hardware> usual;
  mp::I2cBus<mp::panel::st75256_256x128, Hardware, 0x3E> third;
  EXPECT(usual.command(1, contrast, 1) == Status::ok && usual.pins().last == 0x3F);
  EXPECT(third.command(1, contrast, 1) == Status::ok && third.pins().last == 0x3E);
  mp::Bus6800<mp::panel::hs12864_1, Hardware> timed;
  EXPECT(timed.data(1, contrast, 2) == Status::ok && timed.pins().last == 0x21 &&
         timed.pins().polls == 1);
}

/// The state of a module's chip after these commands.
sim::ChipState state_after(const char* panel, const std::vector<uint8_t>& commands) {
  sim::Module module(panel);
  EXPECT_OK(module.command(1, commands.data(), commands.size()));
  return module.state();
}

void use_simulator(const std::string& cases) {
  EXPECT(state_after("ssd1306-128x64", {0xD6, 1}).zoomed);
  EXPECT(state_after("ssd1315-128x64", {0x23, 0x30}).fade != 0);
  EXPECT(state_after("ssd1305-128x32", {0xAC}).dimmed);
  EXPECT(state_after("ssd1305-128x32", {0xD8, 0x30}).colour_mode != 0);
  const sim::ChipState uc1604 = state_after("uc1604-192x64", {0x8B, 0xA2, 0x85, 0xF2, 8, 0xF3, 23});
  EXPECT(uc1604.address_control == 3 && uc1604.frame_rate == 2 && uc1604.partial);
  EXPECT(uc1604.first_partial_row == 8 && uc1604.last_partial_row == 23);
  const sim::ChipState nt7534 = state_after("nt7534-128x64", {0x32, 0x3B, 0x85, 4});
  EXPECT(nt7534.partial_duty == 2 && nt7534.partial_bias == 3 && nt7534.line_inversion &&
         !nt7534.test_mode);
  const sim::ChipState st75256 = state_after("st75256-256x128", {0x30, 0x5C});
  EXPECT(st75256.command_set == 0 && st75256.ram_selected && !st75256.grey && !st75256.slave);
  EXPECT(!st75256.oscillator_stopped && !st75256.external_supply);
  EXPECT(state_after("st75256-256x128", {0x30, 0x08}).top_bit_first);

  sim::Module module("sh1107-64x128");
  const std::string trace = host::read_file(cases + "/sh1107.trace");
  sim::replay(sim::parse_trace(trace, "sh1107.trace"), module,
              [](const std::string&) { EXPECT(false); });
  mp::Framebuffer<64, 128> canvas;
  mp::blit(canvas, {0, 0}, stored_words);
  EXPECT(module.glass() == picture(canvas) && sim::to_trace(module.trace()) == trace);
}

void use_host() {
  const host::Picture dot(1, 1);
  EXPECT(host::find_look("blue") == host::Look::blue && host::look_names().at(0) == "yellow-green");
  const host::LookColours oled = host::colours_of(host::Look::oled);
  const host::LookColours lcd = host::colours_of(host::Look::yellow_green);
  EXPECT(oled.dot_on > oled.dot_off && oled.dot_on > oled.between_dots && lcd.dot_on < lcd.dot_off);
  EXPECT(host::to_png(dot).substr(1, 3) == "PNG" &&
         host::to_png(dot, host::Look::blue, 2) != host::to_png(dot));
  const host::Frame frame = {dot, 100};
  EXPECT(host::to_gif({frame}).substr(0, 3) == "GIF" &&
         host::to_gif({frame}, host::Look::oled, 2) != host::to_gif({frame}));
  EXPECT(frame.milliseconds == 100 && !host::to_terminal(frame.picture).empty());
  static_assert(host::max_rendered_pixels >= 64000000);

  constexpr host::DiagnosticKind short_table = {"short_table", "{table|it} has {count#byte}"};
  constexpr host::DiagnosticKind pad = {"pad", "pad it"};
  static_assert(short_table != pad && pad.name == "pad" && pad.pattern == "pad it");
  const host::Subjects subjects = {{"table", "logo"}, host::Subject("count", 2)};
  EXPECT(subjects[1].name == "count" && subjects[1].value == "2");
  const host::Place place = {"a.c", 3, 14};
  host::Diagnostic found(place, short_table, subjects);
  EXPECT(found.kind == short_table && found.place.line == 3 && found.subjects.size() == 2);
  EXPECT(found.severity == host::Severity::error && found.details.empty());
  EXPECT(found.subject("table") == "logo" && found.subject("absent").empty());
  EXPECT(host::filled_in("{count} in {table}", found) == "2 in logo");
  found.advice = pad;
  EXPECT(host::to_text(found) == "a.c:3:14: logo has 2 bytes; pad it");
  EXPECT(host::to_text(host::Diagnostic(short_table, {{"count", 1}})) == "it has 1 byte");
  EXPECT(host::to_text(host::Diagnostic(pad)) == "pad it" &&
         host::Diagnostic(place, pad).subjects.empty());

  for (const host::Severity severity :
       {host::Severity::note, host::Severity::warning, host::Severity::usage_error}) {
    found.severity = severity;
    const host::WarningSink sink = [&](const host::Diagnostic& given) {
      EXPECT(given.severity == severity);
    };
    sink(found);
  }
  EXPECT(host::Error(found).what() == host::to_text(found) &&
         host::Error(pad).diagnostic().kind == pad);
  EXPECT(host::Error(short_table, subjects).diagnostic().subject("count") == "2");
  EXPECT(host::Error(place, pad).diagnostic().place.column == 14);
  EXPECT(host::Error(place, short_table, subjects).diagnostic().kind == short_table);
  const host::Diagnostic other = host::Error("cause").diagnostic();
  EXPECT(other.kind.name == "other" && other.subject("text") == "cause");
}

void use_widgets() {
  Frame c;
  const mp::Rect area = {8, 8, 60, 20};
  /// How many pixels are on. None may lie outside the area.
  const auto inside = [&] {
    Frame outside;
    mp::blit(outside, {0, 0}, c);
    mp::fill_rect(outside, area, Ink::clear);
    EXPECT(inked(outside) == 0);
    return inked(c);
  };
  const int empty = (mp::draw_progress_bar(c, area, 0, 100), inside());
  EXPECT((mp::draw_progress_bar(c, area, 50, 100), inside()) > empty);
  const int unchecked = (mp::draw_check_box(c, area, false), inside());
  EXPECT((mp::draw_check_box(c, area, true), inside()) > unchecked);
  mp::draw_scroll_bar(c, area, 0, 2, 10);
  const host::Picture at_start = taken(c);
  mp::draw_scroll_bar(c, area, 8, 2, 10);
  EXPECT(picture(c) != at_start && inside() > 0);

  EXPECT_OK(mp::draw_button(c, area, "OK", small));
  const int plain = inside();
  EXPECT(mp::draw_button(c, area, "OK", small, mp::ButtonLook::plain) == Status::ok &&
         inside() == plain);
  EXPECT(mp::draw_button(c, area, "OK", small, mp::ButtonLook::chosen) == Status::ok &&
         inside() > plain);
  EXPECT(mp::draw_message_box(c, area, "Saved", small) == Status::ok && inside() > 0);
  EXPECT_OK(mp::draw_marquee(c, area, "A line that is too long", small, 0));
  const host::Picture still = taken(c);
  EXPECT_OK(mp::draw_marquee(c, area, "A line that is too long", small, 2000));
  EXPECT(picture(c) != still && inside() > 0);

  const int16_t samples[] = {-5, 20, 3};
  const mp::ChartRange range = mp::draw_chart(c, area, samples, 3);
  EXPECT(range.low == -5 && range.high == 20 && c.pixel({8, 27}) && inside() > 0);
  EXPECT(mp::draw_chart(c, area, samples, 3, 1).high == 20 && c.pixel({8, 8}));
}

/// The keys that a button gives when it is held for this long and then let go.
std::vector<Key> keys_of(mp::PushButton button, uint32_t held_ms) {
  std::vector<Key> keys;
  for (uint32_t now = 0; now < held_ms + 200; now += 5) {
    const Key key = button.update(now >= 100 && now < 100 + held_ms, now);
    if (key != Key::none) keys.push_back(key);
  }
  return keys;
}

/// The clicks of one whole cycle of the pins. `direction` is the key that each must give.
int clicks_of(mp::RotaryEncoder&& encoder, Key direction) {
  const bool first[] = {true, false, false, true, true};
  const bool second[] = {true, true, false, false, true};
  const bool clockwise = direction == Key::clockwise;
  for (int n = 0; n < 5; ++n)
    encoder.update(clockwise ? first[n] : second[n], clockwise ? second[n] : first[n]);
  int clicks = 0;
  while (clicks < 9 && encoder.take() == direction) ++clicks;
  return clicks;
}

void use_keys() {
  using Keys = std::vector<Key>;
  EXPECT(keys_of(mp::PushButton(Key::up), 10).empty());
  EXPECT(keys_of(mp::PushButton(Key::up), 100) == Keys{Key::up});
  EXPECT(keys_of(mp::PushButton(Key::down), 1000).size() > 1);
  EXPECT(keys_of(mp::PushButton(Key::select, Key::back), 100) == Keys{Key::select});
  EXPECT(keys_of(mp::PushButton(Key::select, Key::back), 1000) == Keys{Key::back});
  EXPECT(clicks_of(mp::RotaryEncoder(), Key::clockwise) == 1);
  EXPECT(clicks_of(mp::RotaryEncoder(mp::Detent::four_changes), Key::anticlockwise) == 1);
  EXPECT(clicks_of(mp::RotaryEncoder(mp::Detent::two_changes), Key::clockwise) == 2);
  EXPECT(clicks_of(mp::RotaryEncoder(mp::Detent::one_change), Key::clockwise) == 4);
}

struct Oven {
  enum class Unit { celsius, fahrenheit };
  bool fan = false;
  Unit unit = Unit::celsius;
  uint8_t level = 9;
  int64_t tenths = 235;
  char name[4] = "a";
  char code[4] = "";
  int saves = 0, starts = 0, resets = 0, customs = 0, openings = 0, returns = 0, drawings = 0;
};

void inner_screen(mp::Items& items) {
  if (items.back("Back")) ++static_cast<Oven*>(items.context())->returns;
}

void oven_screen(mp::Items& items) {
  Oven& oven = *static_cast<Oven*>(items.context());
  const mp::MenuScreen inner = inner_screen;
  items.title("Oven");
  items.icon(mp::Bitmap(mp::in_flash(hook_pages), 3, 2));
  if (items.custom("Heat", [&](mp::Canvas& canvas, mp::Rect area) {
        mp::draw_rect(canvas, area), ++oven.drawings;
      }))
    ++oven.customs;
  items.icon(mp::RamBitmap(hook_msb, 2, 8));
  if (items.toggle("Fan", oven.fan)) ++oven.saves;
  items.choice("Unit", oven.unit, "C\nF");
  items.number("Level", oven.level, 0, 10);
  const mp::Change change = items.number(
      "Limit", oven.tenths, 0, 240, mp::NumberStyle().step(5).decimals(1).unit("C").wrapping());
  if (change.confirmed && !change.changed) ++oven.saves;
  items.text("Name", oven.name, sizeof oven.name, "ab");
  items.text("Code", oven.code, sizeof oven.code);
  items.value("Version", mp::Number(11, 1));
  if (items.action("Start")) ++oven.starts;
  if (items.confirm("Reset", "No\nYes")) ++oven.resets;
  if (items.submenu("More", inner)) ++oven.openings;
}

void endless_screen(mp::Items& items) {
  items.submenu("Deeper", endless_screen);
}

/// Presses Up, Down, Select, Back, + for clockwise and - for anticlockwise. Gives the last result.
mp::KeyResult press(mp::Menu& menu, const std::string& letters) {
  const Key keys[] = {Key::up,   Key::down,      Key::select,
                      Key::back, Key::clockwise, Key::anticlockwise};
  mp::KeyResult result = menu.press(Key::none);
  for (const char letter : letters) result = menu.press(keys[std::string("UDSB+-").find(letter)]);
  return result;
}

void use_menus() {
  Oven oven;
  mp::Menu menu(oven_screen, small, &oven);
  Frame c;
  EXPECT(menu.draw(c) == Status::ok && inked(c) > 0 && oven.drawings > 0 && oven.customs == 0);
  EXPECT(menu.draw(c, {64, 0, 64, 64}) == Status::ok);
  EXPECT((mp::fill_rect(c, {64, 0, 64, 64}, Ink::clear), inked(c)) == 0);
  EXPECT(!press(menu, "S").changed && oven.customs == 1 && menu.cursor() == 0);
  EXPECT(press(menu, "DS").confirmed && oven.fan && oven.saves == 1 && menu.update(0));
  EXPECT(press(menu, "+S+S").confirmed && oven.unit == Oven::Unit::fahrenheit);
  EXPECT(!press(menu, "DSUU").changed && oven.level == 10 && menu.is_editing());
  EXPECT(press(menu, "B").changed && oven.level == 9 && !menu.is_editing());
  EXPECT(press(menu, "DS++S").confirmed && oven.tenths == 0 && oven.saves == 2);
  EXPECT(press(menu, "DS+SS").confirmed && std::strcmp(oven.name, "b") == 0);
  EXPECT(!press(menu, "DS+B").confirmed && oven.code[0] == 0);
  EXPECT(!press(menu, "B").changed && menu.cursor() == 6);
  for (int n = 0; n < 2 && oven.starts == 0; ++n) press(menu, "DS");
  EXPECT(oven.starts == 1 && (press(menu, "DSS"), oven.resets) == 0);
  EXPECT((press(menu, "S+S"), oven.resets) == 1);
  EXPECT((press(menu, "DS"), menu.depth()) == 1 && oven.openings == 1);
  EXPECT(!press(menu, "S").has_left && menu.depth() == 0 && oven.returns == 1);
  EXPECT(press(menu, "D-DB").has_left && menu.cursor() == 0);

  mp::Menu endless(endless_screen, small);
  static_assert(mp::Menu::max_depth >= 6);
  press(endless, std::string(mp::Menu::max_depth + 1, 'S'));
  EXPECT(endless.depth() == mp::Menu::max_depth - 1);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string cases = argc > 1 ? argv[1] : "cases";
  use_drawing();
  use_formats();
  use_text();
  use_fonts();
  use_stored_tables(cases);
  use_panels();
  use_digest_and_refresh();
  use_buses();
  use_simulator(cases);
  use_host();
  use_widgets();
  use_keys();
  use_menus();
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::printf("%s\n", error.what());
  return 1;
}
