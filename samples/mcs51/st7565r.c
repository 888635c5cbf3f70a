// A picture and a line of Chinese on a 128x64 ST7565R module over SPI, from a 12 MHz 8051.
// build.sh makes the tables and compiles this with SDCC.
#include <stdint.h>

#include "caption.h"
#include "scene.h"

__sbit __at(0xA0) lcd_a0;      // P2.0
__sbit __at(0xA1) lcd_clock;   // P2.1, to D6
__sbit __at(0xA2) lcd_data;    // P2.2, to D7
__sbit __at(0xA3) lcd_select;  // P2.3, active low
__sbit __at(0xA5) lcd_reset;   // P2.5, active low

enum { glass_width = 128, glass_pages = 8 };
enum { column_low = 0x00, column_high = 0x10, display_on = 0xAF, page_0 = 0xB0 };

static const __code uint8_t setup[] = {
    0xA2,        // Bias 1/9
    0xA0, 0xC8,  // Upright: columns in order, rows reversed
    0x24,        // Coarse contrast
    0x81, 0x20,  // Fine contrast
    0x2F,        // Booster, regulator and follower on
    0x40,        // Start line 0
};

// Takes more than a millisecond.
static void pause(void) {
  for (volatile uint8_t turns = 250; turns != 0; --turns) {
  }
}

static void send(uint8_t byte) {
  lcd_select = 0;
  for (uint8_t bit = 0x80; bit != 0; bit >>= 1) {
    lcd_data = (byte & bit) != 0;
    lcd_clock = 1;
    lcd_clock = 0;
  }
  lcd_select = 1;
}

static void send_command(uint8_t byte) {
  lcd_a0 = 0;
  send(byte);
}

static void send_data(uint8_t byte) {
  lcd_a0 = 1;
  send(byte);
}

static void locate(uint8_t column, uint8_t page) {
  send_command(page_0 | page);
  send_command(column_high | column >> 4);
  send_command(column_low | (column & 15));
}

static void blank(void) {
  for (uint8_t page = 0; page != glass_pages; ++page) {
    locate(0, page);
    for (uint8_t column = 0; column != glass_width; ++column) send_data(0);
  }
}

// The table is in the converter's default order, which is that of the chip's RAM.
static void show(uint8_t column, uint8_t page, const __code uint8_t* table, uint8_t width,
                 uint8_t pages) {
  for (; pages != 0; --pages) {
    locate(column, page++);
    for (uint8_t left = width; left != 0; --left) send_data(*table++);
  }
}

int main(void) {
  lcd_clock = 0;
  lcd_reset = 0;
  pause();
  lcd_reset = 1;
  pause();
  for (uint8_t i = 0; i != sizeof setup; ++i) send_command(setup[i]);

  blank();
  show(0, 0, scene, SCENE_WIDTH, SCENE_HEIGHT / 8);
  show((glass_width - CAPTION_WIDTH) / 2, 6, caption, CAPTION_WIDTH, CAPTION_HEIGHT / 8);
  send_command(display_on);  // Only now, because RAM holds noise at power-up
  for (;;) {
  }
}
