// cases/menu.ino on an Uno, from the key to the last bit on the wire.
#include <sim_avr.h>

#include <monopage/fonts/gb16_bold.hpp>
#include <monopage/keys.hpp>

#include "bench/plain_screen.hpp"
#include "bench/sheet.hpp"
#include "support/board.hpp"

namespace monopage::bench {
namespace {

/// A screen with these labels and values, a submenu's triangle or a check box, and the cursor.
host::Picture plain_menu(const Row& labels, const Row& values, Rect cursor) {
  const Font& font = fonts::gb16_bold;
  PlainScreen screen;
  screen.fonts[&font] = {"gb16-bold", 16};
  for (std::size_t row = 0; row != labels.size(); ++row)
    draw_text(screen, {2, 16 * row}, labels[row].c_str(), font);
  if (values.empty()) {
    fill_triangle(screen, {121, 3}, {125, 7}, {121, 11});
  } else {
    draw_text(screen, {110, 0}, values[0].c_str(), font);
    draw_rect(screen, {116, 19, 10, 10});
    fill_rect(screen, {118, 21, 6, 6});
    draw_text(screen, {94, 32}, values[1].c_str(), font);
  }
  fill_rect(screen, cursor, Ink::invert);
  return screen.picture;
}

}  // namespace

void menu_figures(Sheet& sheet) {
  constexpr int key_register = 0x4B;  // GPIOR2
  constexpr auto finish = static_cast<Key>(0xFF);
  const std::vector keys = {Key::none,   Key::down, Key::up, Key::select,
                            Key::select, Key::up,   finish};
  test::Board board("ssd1306-128x64", "i2c", "");
  board.on_start = [&](avr_t& core) {
    board.on_job = [&](int) {
      core.data[key_register] = static_cast<std::uint8_t>(keys.at(board.jobs().size()));
    };
  };
  board.run("menu");
  const test::Board::Job& move = board.jobs().at(1);
  const test::Board::Job& step = board.jobs().at(5);
  Sheet::check("Moving the cursor", move.screen,
               plain_menu({"参数设置", "保存", "恢复出厂", "关于"}, {}, {0, 16, 128, 16}));
  Sheet::check("Stepping a number", step.screen,
               plain_menu({"亮度", "声音", "单位", "返回"}, {"51", "摄氏"}, {108, 0, 20, 16}));

  const std::uint64_t figures[] = {move.cycles, step.cycles,
                                   bytes_in("flash", "atmega328p", "menu"),
                                   bytes_in("ram", "atmega328p", "menu")};
  sheet.table("A menu on an Uno", {"Measure", "monopage", "Target", "u8g2's MUI"});
  const std::uint64_t* figure = figures;
  for (const Row& cells : read_cases("menu.tsv")) {
    sheet.row({cells[0], sheet.against(*figure++, std::stoull(cells[1])),
               grouped(std::stoull(cells[1])), grouped(std::stoull(cells[2]))});
  }
}

}  // namespace monopage::bench
