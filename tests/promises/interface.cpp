// A program written for release 1.0 that uses its whole C++ interface, with tables that its
// converter made. Every later release must build and pass it as it stands, so it is never edited.
#include <cstdio>
#include <cstring>
#include <monopage/fonts/ascii6x8.hpp>
#include <monopage/fonts/ascii8x16.hpp>
#include <monopage/fonts/gb16.hpp>
#include <monopage/fonts/gb16_bold.hpp>
#include <monopage/fonts/gb16_bold_packed.hpp>
#include <monopage/fonts/gb16_gbk.hpp>
#include <monopage/fonts/gb16_gbk_packed.hpp>
#include <monopage/fonts/gb16_packed.hpp>
#include <monopage/host/files.hpp>
#include <monopage/monopage.hpp>
#include <monopage/sim/sim.hpp>
#include <string>
#include <vector>

#include "cases/stored_animation.hpp"
#include "cases/stored_font.hpp"
#include "cases/stored_logo.hpp"

namespace mp = monopage;
namespace sim = monopage::sim;
using mp::Ink;
using mp::Status;
using Screen = mp::Framebuffer<128, 64>;

namespace {

int failures = 0;

void expect(bool holds, int line) {
  if (!holds) std::printf("interface.cpp:%d: this no longer holds\n", line);
  failures += holds ? 0 : 1;
}
#define EXPECT(...) expect((__VA_ARGS__), __LINE__)
#define EXPECT_OK(...) EXPECT((__VA_ARGS__) == Status::ok)

mp::host::Picture picture(const mp::Canvas& canvas) {
  mp::host::Picture result(canvas.width(), canvas.height());
  for (int y = 0; y < canvas.height(); ++y) {
    for (int x = 0; x < canvas.width(); ++x) result.set_pixel(x, y, canvas.pixel({x, y}));
  }
  return result;
}

/// How many pixels are on. It then clears the canvas for the next drawing.
int inked(mp::Canvas& canvas) {
  int count = 0;
  for (const char dot : mp::host::to_text(picture(canvas))) count += dot == '#' ? 1 : 0;
  mp::clear(canvas);
  return count;
}

void use_canvas() {
  std::vector<uint8_t> storage(mp::Canvas::storage_bytes(20, 10));
  mp::Canvas canvas(storage.data(), 20, 10);
  const int x = 1;
  mp::draw_pixel(canvas, {x + 1, 9U});
  EXPECT(canvas.data()[22] == 2 && canvas.width() == 20 && canvas.height() == 10);
  mp::scroll(canvas, 3);
  mp::scroll_sideways(canvas, -4);
  EXPECT(canvas.pixel({6, 6}));
  canvas.set_clip({5, 5, 100, 2});
  const mp::Rect clip = canvas.clip();
  EXPECT(clip.x == 5 && clip.y == 5 && clip.width == 15 && clip.height == 2 && clip != mp::Rect());
  canvas.reset_clip();
  canvas.invalidate(clip);
  EXPECT(mp::Point(1, 2) != mp::Point() && mp::Size(1, 2) != mp::Size() && inked(canvas) == 1);
}

void use_shapes() {
  Screen c;
  const mp::Point square[] = {{0, 0}, {4, 0}, {4, 4}, {0, 4}};
  const mp::Pattern full(0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF);
  constexpr mp::Stroke stroke = mp::Stroke(2).dashed(3, 1);
  EXPECT(stroke.width() == 2 && stroke.dash() == 3 && stroke.gap() == 1 && full.column(9) == 0xFF);
  EXPECT((mp::draw_hline(c, {0, 0}, 7), mp::draw_vline(c, {0, 0}, 7, Ink::invert), inked(c)) == 12);
  EXPECT((mp::draw_line(c, {0, 0}, {9, 3}), mp::draw_pixel(c, {0, 0}, Ink::clear), inked(c)) == 9);
  EXPECT((mp::draw_line(c, {0, 0}, {7, 0}, stroke, Ink::set), inked(c)) == 12);
  EXPECT((mp::draw_polyline(c, square, 4), inked(c)) == 13);
  EXPECT((mp::draw_polygon(c, square, 4), inked(c)) == 16);
  EXPECT((mp::fill_polygon(c, square, 4), inked(c)) == 25);
  EXPECT((mp::fill_polygon(c, square, 4, full), inked(c)) == 25);
  EXPECT((mp::draw_rect(c, {0, 0, 5, 4}), inked(c)) == 14);
  EXPECT((mp::fill_rect(c, {0, 0, 5, 4}), inked(c)) == 20);
  EXPECT((mp::fill_rect(c, {0, 0, 8, 8}, mp::Pattern::grey(25), Ink::copy_inverse), inked(c)) ==
         48);
  EXPECT((mp::draw_rounded_rect(c, {0, 0, 5, 4}, 1), inked(c)) == 10);
  EXPECT((mp::fill_rounded_rect(c, {0, 0, 5, 4}, 1), inked(c)) == 16);
  EXPECT((mp::fill_rounded_rect(c, {0, 0, 5, 4}, 1, full), inked(c)) == 16);
  EXPECT((mp::draw_circle(c, {9, 9}, 2), inked(c)) == 12);
  EXPECT((mp::fill_circle(c, {9, 9}, 2), inked(c)) == 21);
  EXPECT((mp::fill_circle(c, {9, 9}, 2, full), inked(c)) == 21);
  EXPECT((mp::draw_ellipse(c, {9, 9}, 2, 1), inked(c)) == 8);
  EXPECT((mp::fill_ellipse(c, {9, 9}, 2, 1), inked(c)) == 11);
  EXPECT((mp::fill_ellipse(c, {9, 9}, 2, 1, full), inked(c)) == 11);
  EXPECT((mp::draw_arc(c, {9, 9}, 2, 0, 90), inked(c)) == 4);
  EXPECT((mp::draw_triangle(c, {0, 0}, {4, 0}, {0, 4}), inked(c)) == 12);
  EXPECT((mp::fill_triangle(c, {0, 0}, {4, 0}, {0, 4}), inked(c)) == 15);
  EXPECT((mp::fill_triangle(c, {0, 0}, {4, 0}, {0, 4}, full, Ink::copy), inked(c)) == 15);
}

const uint8_t arrow_bytes[] MONOPAGE_FLASH = {0x1F, 0x0E, 0x04};
constexpr mp::Bitmap arrow(mp::in_flash(arrow_bytes), 3, 5);

void use_bitmaps(const std::string& cases) {
  Screen c;
  const mp::RamBitmap in_ram(arrow.data().pointer(), arrow.width(), arrow.height());
  const mp::Animation frames(mp::InFlash<uint8_t>(in_ram.data()), 1, 5, 3, 40);
  EXPECT((mp::blit(c, {3, 5}, arrow), mp::blit(c, {9, 0}, in_ram, Ink::copy), inked(c)) == 18);
  EXPECT((mp::blit(c, {0, 0}, frames.frame(4)), inked(c)) == 3);
  EXPECT((mp::blit(c, {0, 0}, mp::Sprite(arrow).part({1, 0, 2, 5}).masked(in_ram)), inked(c)) == 4);
  for (const mp::Flip flip :
       {mp::Flip::none, mp::Flip::horizontal, mp::Flip::vertical, mp::Flip::both}) {
    EXPECT((mp::blit(c, {0, 0}, mp::Sprite(in_ram).masked(arrow).flipped(flip)), inked(c)) == 9);
  }

  mp::Framebuffer<40, 40> logo;
  mp::blit(logo, {0, 0}, stored_logo);
  EXPECT(mp::host::to_pbm(picture(logo)) == mp::host::read_file(cases + "/logo.pbm"));
  EXPECT((mp::blit(c, {1, 1}, logo), inked(c)) == inked(logo));
  EXPECT(stored_animation.frame_count() == 6 && stored_animation.frame_milliseconds() == 60);
  EXPECT(stored_animation.width() == 32 && stored_animation.height() == 32);
}

bool read_bytes(void* context, uint32_t address, uint8_t* bytes, size_t count) {
  static_cast<std::string*>(context)->copy(reinterpret_cast<char*>(bytes), count, address);
  return true;
}

/// Whether the font draws 光大 as the table does in the LSD12864CT's manual.
bool draws_words(const std::string& cases, const mp::Font& font, mp::Text words) {
  mp::Framebuffer<32, 16> canvas;
  const mp::TextResult result = mp::draw_text(canvas, {0, 0}, words, font);
  return result.status == Status::ok && result.next == mp::Point(32, 0) &&
         mp::host::to_pbm(picture(canvas)) == mp::host::read_file(cases + "/words.pbm");
}

void use_fonts(const std::string& cases) {
  const char* const gbk_words = "\xB9\xE2\xB4\xF3";
  static const char flash_words[] MONOPAGE_FLASH = "光大";
  EXPECT(draws_words(cases, stored_font, {"光大了", 6}));
  EXPECT(draws_words(cases, mp::fonts::gb16, MONOPAGE_FLASH_TEXT("光大")));
  EXPECT(draws_words(cases, mp::fonts::gb16_packed, {mp::in_flash(flash_words), 6}));
  EXPECT(draws_words(cases, mp::fonts::gb16_gbk, gbk_words));
  EXPECT(draws_words(cases, mp::fonts::gb16_gbk_packed, gbk_words));
  EXPECT(draws_words(cases, mp::FontChain(mp::fonts::ascii8x16, stored_font),
                     mp::in_flash(flash_words)));
  const mp::FlashFont bold = mp::fonts::gb16_bold;
  EXPECT(bold.height() == 16 && bold.ascent() == mp::fonts::gb16_bold_packed.ascent());
  EXPECT(mp::measure_text("a", mp::FontChain(bold, mp::fonts::gb16_gbk)).status ==
         Status::mixed_encodings);
  EXPECT(mp::measure_text("ab", mp::ScaledFont(mp::fonts::ascii6x8, 3)).size == mp::Size(36, 24));

  mp::PackedFontCache cache{};
  for (const char* name : {"/plain.mpf", "/packed.mpf", "/gbk.mpf"}) {
    std::string file = "pad" + mp::host::read_file(cases + name);
    const mp::FontStorage storage(read_bytes, &file, static_cast<uint32_t>(file.size() - 3), 3);
    uint8_t version = 0;
    EXPECT(storage.read(0, &version, 1) == Status::ok && version == 1 && storage.byte_count() > 0);
    mp::ExternalFont font(storage, &cache);
    EXPECT(mp::measure_text("", font).status == Status::bad_font);
    EXPECT(font.open() == Status::ok && font.verify() == Status::ok);
    EXPECT(draws_words(cases, font, name[1] == 'g' ? gbk_words : "光大"));
    file[3] = 99;
    EXPECT(font.open() == Status::unknown_version);
  }

  const mp::ReadStorage broken = [](void*, uint32_t, uint8_t*, size_t) { return false; };
  EXPECT(
      mp::Hzk16Font<mp::Encoding::gbk>({broken, nullptr, 267616}, {broken, nullptr, 4096}).open() ==
      Status::read_error);
  EXPECT(mp::Gt20l16s1yFont<mp::Encoding::utf8>(broken).open() == Status::read_error);
}

void use_text() {
  Screen canvas;
  const mp::Font& font = mp::fonts::ascii6x8;
  EXPECT(std::strcmp(mp::Number(-235, 1).padded(6, mp::Pad::zeros).c_str(), "-023.5") == 0);
  const mp::TextSize size =
      mp::measure_text(mp::Number(7U).padded(mp::Number::max_length, mp::Pad::spaces), font);
  EXPECT(size.size.width == 23 * 6 && size.size.height == 8);

  const mp::TextStyle style = mp::TextStyle(mp::Align::right).spaced(2);
  EXPECT(style.align() == mp::Align::right && style.line_gap() == 2);
  EXPECT(mp::measure_text_box(30, "one two", font, style).size == mp::Size(18, 18));
  const mp::TextBoxResult box =
      mp::draw_text_box(canvas, {0, 0, 30, 16}, "one two", font, mp::Align::centre, Ink::copy);
  EXPECT(box.status == Status::ok && box.next == mp::Point(24, 8) && box.byte_count == 7);
  EXPECT(mp::draw_text_box(canvas, {0, 0, 30, 16}, "a", font, mp::Align::left).next.x == 6);

  int rows = 0;
  const mp::Console::ShowRow count = [](void* context) {
    return ++*static_cast<int*>(context), Status::ok;
  };
  mp::Console console(canvas, font);
  console.scroll_row_by_row(count, &rows);
  console.clear();
  EXPECT(console.write("\n\n\n\n\n\n\n\n") == Status::ok && console.write('x') == Status::ok);
  EXPECT(rows == 8 && console.cursor() == mp::Point(6, 56));
}

void draw_scene(mp::Canvas& canvas) {
  mp::draw_text(canvas, {3, 5}, "光大", stored_font);
}

template <typename Panel, mp::Orientation mounting = mp::Orientation::upright>
void use_panel(const char* name) {
  sim::Module module(name);
  mp::Display<Panel, sim::Module, mounting> display(module);
  mp::Framebuffer<Panel::width, Panel::height> canvas;
  draw_scene(canvas);
  EXPECT(display.begin() == Status::ok && display.flush(canvas) == Status::ok);
  EXPECT(module.glass() == picture(canvas) && module.violations().empty());
}

/// The ST7565R module again, as a user would describe it.
struct OwnPanel : mp::BasicPanel<mp::controller::st7565r, 128, 64, 1> {
  static constexpr int chip_width = 128;
  static constexpr int first_segment = 0;
  static constexpr unsigned reversed_chips = 0;
  static constexpr bool reversed_rows = true;
  static constexpr int first_line = 0;
  static constexpr int scanned_rows = 64;
  static constexpr uint8_t ready_ms = 5;
  static constexpr unsigned setup_ns = 40, strobe_ns = 200, recovery_ns = 200, busy_ns = 0,
                            half_clock_ns = 100;
  using Selects = mp::PinLevels<1, 0>;
  using Enables = mp::PinLevels<0, 1>;
  using Init =
      mp::Script<mp::Send<0xA2, 0x24, 0x81, 0x20>, mp::Wait<2>, mp::Script<mp::Send<0x2F>>>;
};

template <typename Controller, int Width, int Height, int Chips = 1>
constexpr bool is_controller = mp::BasicPanel<Controller, Width, Height, Chips>::chips == Chips;

void use_panels() {
  namespace panel = mp::panel;
  namespace controller = mp::controller;
  use_panel<panel::hs1286b03>("hs1286b03");
  use_panel<panel::hs12864_1>("hs12864-1");
  use_panel<panel::lsd12864ct>("lsd12864ct");
  use_panel<panel::ks0108_192x64>("ks0108-192x64");
  use_panel<panel::pt6520_100x32>("pt6520-100x32");
  use_panel<panel::sed1520_122x32>("sed1520-122x32");
  use_panel<panel::st7565r_128x64>("st7565r-128x64");
  use_panel<panel::st7567_128x64>("st7567-128x64");
  use_panel<panel::uc1701_128x64>("uc1701-128x64");
  use_panel<panel::nt7534_128x64>("nt7534-128x64");
  use_panel<panel::ssd1306_128x64>("ssd1306-128x64");
  use_panel<panel::ssd1306_128x32>("ssd1306-128x32");
  use_panel<panel::ssd1306_72x40>("ssd1306-72x40");
  use_panel<panel::ssd1306_64x48>("ssd1306-64x48");
  use_panel<panel::ssd1309_128x64>("ssd1309-128x64");
  use_panel<panel::sh1106_128x64>("sh1106-128x64");
  use_panel<panel::pcd8544_84x48>("pcd8544-84x48");
  use_panel<OwnPanel>("st7565r-128x64");
  static_assert(
      is_controller<controller::ks0108, 128, 64, 2> && is_controller<controller::sed1520, 80, 32> &&
      is_controller<controller::st7567, 128, 64> && is_controller<controller::uc1701, 102, 64> &&
      is_controller<controller::nt7534, 128, 64> && is_controller<controller::ssd1306, 96, 16> &&
      is_controller<controller::ssd1309, 128, 64> && is_controller<controller::sh1106, 128, 64> &&
      is_controller<controller::pcd8544, 84, 48> && mp::NoSelects::count == 0);
}

void use_memory_modes() {
  sim::Module module("st7565r-128x64");
  mp::Display<OwnPanel, sim::Module, mp::adjustable_orientation> display(module);
  Screen canvas;
  draw_scene(canvas);
  const auto shows_scene = [&](Status status) {
    const bool shown = status == Status::ok && module.glass() == picture(canvas);
    return display.begin() == Status::ok && shown;
  };
  EXPECT_OK(display.begin());
  using O = mp::Orientation;
  for (const O turned :
       {O::rotated_90, O::rotated_270, O::rotated_90_mirrored, O::rotated_270_mirrored}) {
    EXPECT(display.set_orientation(turned) == Status::ok && display.width() == 64);
    EXPECT(display.flush(static_cast<mp::Canvas&>(canvas)) == Status::bad_argument);
  }
  for (const O level :
       {O::rotated_180, O::mirrored_left_right, O::mirrored_top_bottom, O::upright}) {
    EXPECT(display.set_orientation(level) == Status::ok && display.orientation() == level &&
           display.height() == 64);
  }

  mp::Shadow<OwnPanel> shadow;
  mp::FlushJob<64> job;
  mp::Strip<128, 2> strip;
  const auto steps = [&](auto& progress) {
    Status status = Status::in_progress;
    while (status == Status::in_progress) status = display.flush_step(canvas, progress);
    return status;
  };
  display.invalidate();
  EXPECT(shows_scene(display.flush(canvas, shadow)));
  EXPECT(shows_scene(steps(job)) && shows_scene(steps(shadow)));
  EXPECT(shows_scene(display.flush(strip, draw_scene)));
  EXPECT(shows_scene(display.flush(strip, {0, 0, 40, 24}, draw_scene)));
  EXPECT(shows_scene(display.scroll(strip, -32, draw_scene)));
  EXPECT(shows_scene(
      mp::write_text(display, {3, 5}, "光大", stored_font, mp::Polarity::normal).status));
  EXPECT(shows_scene(mp::write_area(display, {0, 0, 40, 24}, draw_scene)));
  EXPECT_OK(mp::write_bitmap(display, mp::at_page(1, 2), arrow));
  EXPECT_OK(
      mp::write_bitmap(display, {9, 8}, mp::RamBitmap(arrow_bytes, 3, 5), mp::Polarity::inverse));
  EXPECT_OK(mp::erase_area(display, {9, 8, 3, 8}));
  EXPECT_OK(mp::invert_area(display, {2, 8, 1, 1}));
  EXPECT(!module.glass().pixel(2, 8) && module.glass().pixel(2, 9) && !module.glass().pixel(11, 8));
  EXPECT(display.set_start_line(9) == Status::ok && display.start_line() == 9 &&
         module.glass().pixel(2, 0));
  EXPECT(display.flush(canvas) == Status::ok && display.roll(canvas, 9) == Status::ok);
  EXPECT(module.glass() == picture(canvas) && module.violations().empty());
}

Status use_settings() {
  using mp::Switch;
  sim::Module module("st7565r-128x64");
  mp::Display<OwnPanel, sim::Module> display(module);
  const sim::ChipState& chip = module.state();
  MONOPAGE_TRY(display.begin());
  EXPECT(display.set_contrast(OwnPanel::max_contrast) == Status::ok && chip.contrast == 63);
  EXPECT(display.set_resistor_ratio(2) == Status::ok && chip.regulator_ratio == 2);
  EXPECT(display.set_polarity(mp::Polarity::inverse) == Status::ok && chip.inverted);
  EXPECT(display.set_all_on(Switch::on) == Status::ok && chip.all_on);
  EXPECT(display.set_output(Switch::off) == Status::ok && !chip.on);
  EXPECT(display.sleep() == Status::ok && chip.asleep && display.wake() == Status::ok && chip.on);
  EXPECT(display.set_power_circuits({Switch::on, Switch::off, Switch::on}) == Status::ok &&
         chip.power_circuits == 5);
  for (const mp::Bias bias : {mp::Bias::one_ninth, mp::Bias::one_seventh})
    MONOPAGE_TRY(display.set_bias(bias));
  for (const mp::Booster booster :
       {mp::Booster::up_to_four_times, mp::Booster::five_times, mp::Booster::six_times}) {
    MONOPAGE_TRY(display.set_booster(booster));
  }
  using I = mp::Indicator;
  for (const I indicator : {I::off, I::dark, I::slow_blink, I::fast_blink, I::steady})
    MONOPAGE_TRY(display.set_indicator(indicator));
  EXPECT(chip.bias == 1 && chip.booster == 3 && chip.indicator == sim::Indicator::steady);

  uint8_t byte = 0x41;
  const mp::RamAddress at = {0, 2, 7};
  MONOPAGE_TRY(display.write_icons(3, &byte, 1));
  MONOPAGE_TRY(display.write_ram(at, &byte, 1));
  MONOPAGE_TRY(
      display.modify_ram(at, 1, [](uint8_t old) { return static_cast<uint8_t>(old + 1); }));
  EXPECT(display.read_ram(at, &byte, 1) == Status::ok && byte == 0x42);
  EXPECT(module.ram(at.chip, at.page, at.column) == 0x42);
  mp::ChipStatus status{};
  MONOPAGE_TRY(display.read_status(0, status));
  EXPECT(status.on && !status.busy && !status.resetting && !status.columns_reversed);
  MONOPAGE_TRY(display.send_command(&byte, 1));
  EXPECT(chip.start_line == 2 && display.no_operation() == Status::ok);
  EXPECT(display.software_reset() == Status::ok && chip.start_line == 0);

  sim::Module other("sed1520-122x32");
  mp::Display<mp::panel::sed1520_122x32, sim::Module> two_chips(other);
  MONOPAGE_TRY(two_chips.begin());
  MONOPAGE_TRY(two_chips.set_duty(mp::Duty::one_sixteenth));
  EXPECT(other.state(1).scanned_rows == 16);
  return two_chips.set_duty(mp::Duty::one_thirty_second);
}

/// Every function that a ready-made bus may ask of its pins, its port or its map.
struct Hardware {
  static constexpr unsigned features = mp::bus_feature::reset;
  static constexpr size_t max_transfer = 32;
  int calls = 0;
  volatile uint8_t registers[4] = {};

  void delay_ms(unsigned /*milliseconds*/) {}
  template <unsigned nanoseconds>
  void delay_ns() {
    static_assert(mp::cycles_in(nanoseconds, 1000000000) == nanoseconds);
  }
  void set_reset(bool /*high*/) {}
  void set_selects(uint8_t /*levels*/) {}
  void set_enables(uint8_t /*levels*/) {}
  void set_a0(bool /*high*/) {}
  void set_clock(bool /*high*/) {}
  void set_mosi(bool /*high*/) { ++calls; }
  void set_rw(bool /*high*/) {}
  void set_wr(bool /*high*/) {}
  void set_rd(bool /*high*/) {}
  void release_data() {}
  void write_byte(uint8_t /*byte*/) { ++calls; }
  uint8_t read_byte() { return 0xFF; }
  volatile uint8_t& at(uint8_t /*chip*/, mp::Access access) {
    calls += access == mp::Access::write_command || access == mp::Access::write_data ? 1 : 0;
    return registers[access == mp::Access::read_status || access == mp::Access::read_data ? 0 : 1];
  }
  Status write(const uint8_t* /*bytes*/, size_t /*count*/) { return ++calls, Status::ok; }
  Status write(uint8_t /*address*/, uint8_t /*control*/, const uint8_t* bytes, size_t count) {
    return write(bytes, count);
  }
  Status start_write(const uint8_t* bytes, size_t count) { return write(bytes, count); }
  Status poll() { return Status::ok; }
};

struct ReadingHardware : Hardware {
  static constexpr unsigned features = mp::bus_feature::read;
};

struct DmaHardware : Hardware {
  static constexpr unsigned features = mp::bus_feature::background;
};

/// A bus with only what a bus must have, and one with a reset line too.
struct LeastBus {
  Status command(uint8_t /*chips*/, const uint8_t* /*bytes*/, size_t /*count*/) {
    return Status::ok;
  }
  Status data(uint8_t /*chips*/, const uint8_t* /*bytes*/, size_t /*count*/) {
    return Status::bus_error;
  }
  void delay_ms(unsigned /*milliseconds*/) {}
};

struct ResettingBus : LeastBus {
  static constexpr unsigned features = mp::bus_feature::reset;
  bool pulsed = false;
  void set_reset(mp::ResetLine line) {
    pulsed = line == mp::ResetLine::released && line != mp::ResetLine::held;
  }
};

template <typename Panel, typename Bus>
Status start_on(Bus bus) {
  mp::Display<Panel, Bus> display(bus);
  MONOPAGE_TRY(display.begin());
  return bus.pins().calls > 0 ? Status::ok : Status::unsupported;
}

void use_buses() {
  using Oled = mp::panel::ssd1306_128x64;
  using Polled = mp::panel::hs12864_1;
  EXPECT_OK(start_on<Oled>(mp::BitBangSpiBus<Oled, Hardware>(Hardware())));
  EXPECT_OK(start_on<Oled>(mp::SpiBus<Oled, Hardware>()));
  EXPECT_OK(start_on<Oled>(mp::SpiBus<Oled, DmaHardware>()));
  EXPECT_OK(start_on<Oled>(mp::I2cBus<Oled, Hardware, 0x3D>()));
  EXPECT_OK(start_on<Oled>(mp::Bus8080<Oled, ReadingHardware>()));
  EXPECT_OK(start_on<Polled>(mp::Bus6800<Polled, Hardware>()));
  EXPECT_OK(start_on<Polled>(mp::MappedBus<Polled, ReadingHardware>()));
  EXPECT(start_on<Polled>(mp::Bus6800<Polled, ReadingHardware>()) == Status::timeout);

  LeastBus least;
  ResettingBus resetting;
  EXPECT(mp::Display<Oled, LeastBus>(least).begin() == Status::bus_error);
  EXPECT(mp::Display<Oled, ResettingBus>(resetting).begin() == Status::bus_error &&
         resetting.pulsed);
}

void use_simulator(const std::string& cases) {
  sim::Options options;
  options.mode = sim::Mode::strict;
  options.seed = 7;
  options.ram = sim::InitialRam::clear;
  options.power_up = sim::PowerUp::reset_by_board;
  sim::Module module(sim::find_panel("hs12864-1"), options);
  size_t seen = 0;
  module.after_each_write(
      [&](const sim::Write& write) { seen += write.kind == sim::ByteKind::data ? 1 : 0; });
  module.on_violation([](const sim::Violation& violation) {
    EXPECT(violation.rule == sim::Rule::undefined_command);
  });

  const std::string text = mp::host::read_file(cases + "/words.trace");
  sim::replay(sim::parse_trace(text, "words.trace"), module,
              [](const std::string&) { EXPECT(false); });
  Screen canvas;
  mp::draw_text(canvas, {0, 0}, "光大", stored_font);
  EXPECT(module.lit() && module.glass() == picture(canvas) &&
         sim::to_trace(module.trace()) == text);
  EXPECT(module.counts().data == seen &&
         module.counts().writes() == seen + module.counts().commands);
  EXPECT(module.panel().width() == 128 && sim::panels().size() == sim::panel_names().size());
  EXPECT(sim::to_png(module.glass(), sim::find_look("blue"), 2).substr(1, 3) == "PNG");
  EXPECT(sim::to_gif({{module.glass(), 100}}, sim::Look::oled).substr(0, 3) == "GIF");
  EXPECT(!sim::to_terminal(module.glass()).empty());

  const uint8_t undefined = 0;
  module.clear_history();
  module.fail_write_after(1);
  EXPECT(module.command(1, &undefined, 1) == Status::ok &&
         !sim::to_text(module.violations()).empty());
  EXPECT(module.failure_pending() && module.data(1, &undefined, 1) == Status::bus_error);
  module.scramble_ram();
  EXPECT(module.shows_stale_ram());

  sim::Module oled("ssd1306-128x64");
  const uint8_t display_on[] = {0x00, 0xAF};
  EXPECT(sim::I2cPort(oled, 0x3C).transfer(0x3C, display_on, 2) && oled.state().on);
  sim::SpiPort(oled, sim::serial_timing(sim::Controller::ssd1306)).drive(1000, sim::Pins());
  sim::ParallelPort(oled, sim::Parallel::i8080, sim::parallel_timing(sim::Controller::ssd1306))
      .drive(2000, sim::Pins());
  EXPECT(oled.now_ns() == 2000);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string cases = argc > 1 ? argv[1] : "cases";
  use_canvas();
  use_shapes();
  use_bitmaps(cases);
  use_fonts(cases);
  use_text();
  use_panels();
  use_memory_modes();
  EXPECT_OK(use_settings());
  use_buses();
  use_simulator(cases);
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::printf("%s\n", error.what());
  return 1;
}
