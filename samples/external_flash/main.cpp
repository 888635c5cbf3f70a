// All of GB2312 from external flash, so that any text can be shown. A file stands in for the chip:
//
//     monopage font --charset ascii --charset gb2312 -o gb16.mpf
#include <cstdio>

#include "stage.hpp"

namespace mp = monopage;

constexpr uint32_t flash_size = 256 * 1024;

// With an SPI flash: select it, send 0x03 and the address, and receive the bytes.
bool read_flash(void* context, uint32_t address, uint8_t* bytes, size_t count) {
  auto* file = static_cast<std::FILE*>(context);
  return std::fseek(file, static_cast<long>(address), SEEK_SET) == 0 &&
         std::fread(bytes, 1, count, file) == count;
}

mp::Status show_poem(Stage& bus, mp::ExternalFont font) {
  mp::Display<mp::panel::st7567_128x64, Stage> display(bus);
  mp::Framebuffer<128, 64> canvas;
  MONOPAGE_TRY(display.begin());
  MONOPAGE_TRY(font.open());
  const char* const poem =
      "落霞与孤鹜齐飞，秋水共长天一色。渔舟唱晚，响穷彭蠡之滨；雁阵惊寒，声断衡阳之浦。";
  MONOPAGE_TRY(mp::draw_text_box(canvas, {0, 0, 128, 64}, poem, font).status);
  return display.flush(canvas);
}

mp::Status external_flash(Stage& bus) {
  std::FILE* const chip = std::fopen(MONOPAGE_FLASH_FILE, "rb");
  if (chip == nullptr) return mp::Status::read_error;
  const mp::Status status = show_poem(bus, mp::ExternalFont({read_flash, chip, flash_size}));
  std::fclose(chip);
  return status;
}

int main(int argc, char** argv) {
  return play(argc, argv, "st7567-128x64", external_flash);
}
