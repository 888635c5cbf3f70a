#include <doctest/doctest.h>
#include <monopage/fonts/ascii6x8.h>

#include <climits>
#include <functional>

#include "twins.hpp"

namespace monopage::test {
namespace {

/// Calls a function with every pointer null and every number 1, except that a pointer to the type
/// of one of `objects` points to that. Gives its status, if it has one.
template <typename Result, typename... Parameters, typename... Objects>
int call_with(Result (*function)(Parameters...), Objects*... objects) {
  const auto argument = [objects...]<typename Type>(Type value) {
    if constexpr (std::is_integral_v<Type>) value = 1;
    (
        [&value](auto* object) {
          if constexpr (std::is_pointer_v<Type> &&
                        std::is_same_v<std::remove_cv_t<std::remove_pointer_t<Type>>,
                                       std::remove_pointer_t<decltype(object)>>)
            value = object;
        }(objects),
        ...);
    return value;
  };
  if constexpr (std::is_same_v<Result, monopage_status>) {
    return function(argument(Parameters{})...);
  } else if constexpr (requires { function(Parameters{}...).status; }) {
    return function(argument(Parameters{})...).status;
  } else {
    function(argument(Parameters{})...);
    return MONOPAGE_BAD_ARGUMENT;
  }
}

}  // namespace

TEST_CASE("C calls refuse null pointers, and objects that were never initialised") {
  const auto refuse = [](auto... functions) {
    int index = 0;
    const auto check = [&index](auto function) {
      CAPTURE(index++);
      monopage_canvas canvas = {};
      monopage_display display = {};
      monopage_console console = {};
      monopage_external_font external = {};
      monopage_rom_font rom = {};
      monopage_pin_bus bus = {};
      monopage_font_chain chain = {};
      monopage_scaled_font scaled = {};
      CHECK(call_with(function) >= MONOPAGE_BAD_ARGUMENT);
      CHECK(call_with(function, &canvas, &display, &console, &external, &rom, &bus, &chain,
                      &scaled) >= MONOPAGE_BAD_ARGUMENT);
    };
    (check(functions), ...);
  };
  refuse(monopage_blit_rotated, monopage_blit_sprite_rotated, monopage_blit_rows,
         monopage_blit_rows_rotated, monopage_draw_text_rotated, monopage_draw_text_rotated_span,
         monopage_fill_sector, monopage_fill_sector_pattern);
  refuse(monopage_animation_frame, monopage_blit, monopage_blit_sprite, monopage_bus_6800_init,
         monopage_bus_8080_init, monopage_bit_bang_spi_bus_init, monopage_canvas_init,
         monopage_canvas_width, monopage_canvas_height, monopage_canvas_data,
         monopage_canvas_invalidate, monopage_pixel, monopage_set_clip, monopage_reset_clip,
         monopage_clip, monopage_clear, monopage_scroll, monopage_scroll_sideways,
         monopage_display_init, monopage_begin, monopage_display_width, monopage_display_height,
         monopage_flush, monopage_display_invalidate, monopage_roll, monopage_flush_job_init,
         monopage_flush_step, monopage_shadow_init, monopage_flush_shadow,
         monopage_flush_step_shadow, monopage_flush_strip, monopage_flush_strip_area,
         monopage_scroll_strip, monopage_write_bitmap, monopage_write_text,
         monopage_write_text_span, monopage_write_area, monopage_erase_area, monopage_invert_area,
         monopage_start_line, monopage_set_start_line, monopage_font_height, monopage_font_ascent,
         monopage_font_chain_init, monopage_scaled_font_init, monopage_external_font_init,
         monopage_external_font_open, monopage_external_font_verify, monopage_hzk16_gbk_font_init,
         monopage_hzk16_utf8_font_init, monopage_gt20l16s1y_gbk_font_init,
         monopage_gt20l16s1y_utf8_font_init, monopage_rom_font_open, monopage_basic_panel,
         monopage_set_output, monopage_sleep, monopage_wake, monopage_set_contrast,
         monopage_set_polarity, monopage_set_all_on, monopage_set_resistor_ratio, monopage_set_bias,
         monopage_set_power_circuits, monopage_set_booster, monopage_set_indicator,
         monopage_set_duty, monopage_software_reset, monopage_no_operation, monopage_send_command,
         monopage_write_ram, monopage_read_ram, monopage_modify_ram, monopage_write_icons,
         monopage_read_status, monopage_draw_pixel, monopage_draw_hline, monopage_draw_vline,
         monopage_draw_line, monopage_draw_line_stroke, monopage_draw_polyline, monopage_draw_rect,
         monopage_fill_rect, monopage_draw_rounded_rect, monopage_fill_rounded_rect,
         monopage_draw_circle, monopage_fill_circle, monopage_draw_ellipse, monopage_fill_ellipse,
         monopage_draw_arc, monopage_draw_triangle, monopage_fill_triangle, monopage_draw_polygon,
         monopage_fill_polygon, monopage_pattern_grey, monopage_fill_rect_pattern,
         monopage_fill_rounded_rect_pattern, monopage_fill_circle_pattern,
         monopage_fill_ellipse_pattern, monopage_fill_triangle_pattern,
         monopage_fill_polygon_pattern, monopage_draw_text, monopage_draw_text_span,
         monopage_measure_text, monopage_measure_text_span, monopage_draw_text_box,
         monopage_draw_text_box_span, monopage_measure_text_box, monopage_measure_text_box_span,
         monopage_number_i32, monopage_number_u32, monopage_number_i64, monopage_number_u64,
         monopage_number_padded, monopage_console_init, monopage_console_write,
         monopage_console_write_span, monopage_console_scroll_row_by_row, monopage_console_clear,
         monopage_console_cursor, monopage_set_orientation);
  CHECK(monopage_display_orientation(nullptr) == MONOPAGE_UPRIGHT);
}

TEST_CASE("C calls on good objects refuse other null pointers, and change nothing") {
  Displays<panel::st7565r_128x64> twins("st7565r-128x64", monopage_panel_st7565r_128x64);
  Canvases canvases;
  monopage_font font = {};
  monopage_bitmap bitmap = {};
  monopage_sprite sprite = {};
  monopage_shadow shadow = {};
  monopage_flush_job job = {};
  const auto refused = [&](auto... functions) {
    return ((call_with(functions, twins.c, canvases.c) >= MONOPAGE_BAD_ARGUMENT &&
             call_with(functions, twins.c, canvases.c, &font, &bitmap, &sprite, &shadow, &job) >=
                 MONOPAGE_BAD_ARGUMENT) &&
            ...);
  };
  CHECK(refused(monopage_draw_polyline, monopage_draw_polygon, monopage_fill_polygon,
                monopage_fill_rect_pattern, monopage_fill_rounded_rect_pattern,
                monopage_fill_circle_pattern, monopage_fill_ellipse_pattern,
                monopage_fill_triangle_pattern, monopage_fill_polygon_pattern, monopage_blit,
                monopage_blit_sprite, monopage_draw_text, monopage_draw_text_box));
  CHECK(refused(monopage_flush_step, monopage_flush_shadow, monopage_flush_step_shadow,
                monopage_flush_strip, monopage_scroll_strip, monopage_write_bitmap,
                monopage_write_text, monopage_write_area, monopage_send_command, monopage_write_ram,
                monopage_read_ram, monopage_modify_ram, monopage_write_icons,
                monopage_read_status));
  CHECK(canvases.equal());
  CHECK(twins.c_module.trace().empty());
}

TEST_CASE("C storage of the wrong size is refused") {
  std::uint8_t room[2000];
  monopage_canvas canvas;
  CHECK(monopage_canvas_init(&canvas, room, MONOPAGE_CANVAS_BYTES(128, 64) - 1, 128, 64) ==
        MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_canvas_data(&canvas) == nullptr);
  for (const int size : {INT_MIN, -4, 0, 257, INT_MAX}) {
    CHECK(monopage_canvas_init(&canvas, room, sizeof room, size, 8) == MONOPAGE_BAD_ARGUMENT);
    CHECK(monopage_canvas_init(&canvas, room, sizeof room, 8, size) == MONOPAGE_BAD_ARGUMENT);
  }

  Displays<panel::ssd1306_128x64> twins("ssd1306-128x64", monopage_panel_ssd1306_128x64);
  CHECK(monopage_flush(twins.c, Canvases(128, 32).c) == MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_roll(twins.c, Canvases(64, 128).c, 1) == MONOPAGE_BAD_ARGUMENT);
  monopage_flush_job job;
  CHECK(monopage_flush_job_init(&job, room, 3) == MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_flush_job_init(&job, room, 256) == MONOPAGE_BAD_ARGUMENT);
  monopage_shadow shadow;
  CHECK(monopage_shadow_init(&shadow, room, 31, 32) == MONOPAGE_BAD_ARGUMENT);
  monopage_shadow_init(&shadow, room, MONOPAGE_SHADOW_BYTES(128, 64, 32) - 1, 32);
  CHECK(monopage_flush_shadow(twins.c, Canvases().c, &shadow) == MONOPAGE_BAD_ARGUMENT);
  const monopage_draw nothing = [](void* /*context*/, monopage_canvas* /*canvas*/) {};
  CHECK(monopage_flush_strip(twins.c, room, 15, nothing, nullptr) == MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_set_orientation(twins.c, 8) == MONOPAGE_BAD_ARGUMENT);
  CHECK(twins.c_module.trace().empty());
}

TEST_CASE("a C panel that its controller cannot drive is refused") {
  sim::Module module("hs12864-1");
  const monopage_bus bus = sim::c_bus(module);
  static const std::uint8_t long_step[19] = {17};
  const auto refused = [&bus](monopage_panel panel,
                              const std::function<void(monopage_panel&)>& spoil) {
    spoil(panel);
    monopage_display display;
    return monopage_display_init(&display, &panel, &bus) == MONOPAGE_BAD_ARGUMENT &&
           monopage_begin(&display) == MONOPAGE_BAD_ARGUMENT;
  };
#define REFUSED(preset, change) \
  CHECK(refused(monopage_panel_##preset, [](monopage_panel& panel) { panel.change; }))
  REFUSED(hs12864_1, controller = {});
  REFUSED(hs12864_1, chips = 0);
  REFUSED(hs12864_1, chips = 3);
  REFUSED(hs12864_1, chip_width = 0);
  REFUSED(hs12864_1, width = 129);
  REFUSED(hs12864_1, height = 0);
  REFUSED(hs12864_1, scanned_rows = 63);
  REFUSED(hs12864_1, scanned_rows = 65);
  REFUSED(hs12864_1, first_segment = 1);
  REFUSED(hs12864_1, reversed_chips = 1);
  REFUSED(hs12864_1, reversed_rows = true);
  REFUSED(hs12864_1, init = long_step);
  REFUSED(st7565r_128x64, reversed_chips = 2);
  REFUSED(pcd8544_84x48, first_line = 1);
#undef REFUSED
  CHECK(refused(monopage_basic_panel(&monopage_controller_ks0108, 64, 256 + 64, 1), [](auto&) {}));
}

TEST_CASE("a C bus gives up on a transfer that says it is in progress") {
  Displays<panel::ssd1306_128x64> twins("ssd1306-128x64", monopage_panel_ssd1306_128x64);
  twins.bus.data = [](void*, std::uint8_t, const std::uint8_t*, std::size_t) -> monopage_status {
    return MONOPAGE_IN_PROGRESS;
  };
  std::uint8_t room[MONOPAGE_SHADOW_BYTES(128, 64, 32)];
  monopage_shadow shadow;
  monopage_shadow_init(&shadow, room, sizeof room, 32);
  CHECK(monopage_flush_shadow(twins.c, Canvases().c, &shadow) == MONOPAGE_TIMEOUT);

  twins.bus.start_data = twins.bus.data;
  CHECK(monopage_display_init(twins.c, &monopage_panel_ssd1306_128x64, &twins.bus) ==
        MONOPAGE_BAD_ARGUMENT);
}

TEST_CASE("a C font cannot be made of itself") {
  monopage_font_chain chain;
  monopage_font_chain_init(&chain, &monopage_fonts_ascii6x8, &monopage_fonts_ascii6x8);
  CHECK(monopage_font_chain_init(&chain, &chain.font, &monopage_fonts_ascii6x8) ==
        MONOPAGE_BAD_ARGUMENT);
  CHECK(monopage_measure_text("a", &chain.font).status == MONOPAGE_BAD_FONT);
}

}  // namespace monopage::test
