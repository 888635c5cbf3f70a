#include <monopage/number.hpp>
#include <monopage/text_box.hpp>

#include "values.hpp"

using namespace monopage;
using namespace monopage::c_api;

namespace {

monopage_text_size size_to_c(TextSize result) {
  return {{result.size.width, result.size.height}, to_c(result.status)};
}

TextStyle style_of(monopage_align align, uint8_t line_gap) {
  return TextStyle(static_cast<Align>(align)).spaced(line_gap);
}

MONOPAGE_INLINE monopage_text_result draw_lines(monopage_canvas* canvas, Point at, const Text& text,
                                                const monopage_font* font,
                                                monopage_detail_brush brush) {
  if (!is_ready(canvas)) return {to_c(at), MONOPAGE_BAD_ARGUMENT};
  return to_c(detail::draw_text_with(canvas_of(canvas), at, text, CFont(font), brush_of(brush)));
}

MONOPAGE_INLINE monopage_text_box_result draw_box(monopage_canvas* canvas, Rect box,
                                                  const Text& text, const monopage_font* font,
                                                  TextStyle style, monopage_detail_brush brush) {
  if (!is_ready(canvas)) return {{box.x, box.y}, MONOPAGE_BAD_ARGUMENT, 0};
  const TextBoxResult result =
      detail::write_text_box(canvas_of(canvas), box, text, CFont(font), style, brush_of(brush));
  return {to_c(result.next), to_c(result.status), result.byte_count};
}

template <typename Integer>
const char* spell(monopage_number* number, Integer value, int decimals) {
  if (number == nullptr) return "";
  return (new (room_for<Number>(number)) Number(value, decimals))->c_str();
}

}  // namespace

monopage_text_result monopage_detail_draw_text(monopage_canvas* canvas, int x, int y,
                                               const char* text, const monopage_font* font,
                                               monopage_detail_brush brush) {
  return draw_lines(canvas, {x, y}, text, font, brush);
}

monopage_text_result monopage_detail_draw_text_span(monopage_canvas* canvas, int x, int y,
                                                    monopage_span text, const monopage_font* font,
                                                    monopage_detail_brush brush) {
  return draw_lines(canvas, {x, y}, text_of(text), font, brush);
}

monopage_text_size monopage_measure_text(const char* text, const monopage_font* font) {
  return size_to_c(measure_text(text, CFont(font)));
}

monopage_text_size monopage_measure_text_span(monopage_span text, const monopage_font* font) {
  return size_to_c(measure_text(text_of(text), CFont(font)));
}

monopage_text_box_result monopage_detail_draw_text_box(monopage_canvas* canvas, int x, int y,
                                                       int width, int height, const char* text,
                                                       const monopage_font* font,
                                                       monopage_align align, uint8_t line_gap,
                                                       monopage_detail_brush brush) {
  return draw_box(canvas, {x, y, width, height}, text, font, style_of(align, line_gap), brush);
}

monopage_text_box_result monopage_detail_draw_text_box_span(monopage_canvas* canvas, int x, int y,
                                                            int width, int height,
                                                            monopage_span text,
                                                            const monopage_font* font,
                                                            monopage_align align, uint8_t line_gap,
                                                            monopage_detail_brush brush) {
  return draw_box(canvas, {x, y, width, height}, text_of(text), font, style_of(align, line_gap),
                  brush);
}

monopage_text_size monopage_measure_text_box(int width, const char* text, const monopage_font* font,
                                             monopage_align align, uint8_t line_gap) {
  return size_to_c(measure_text_box(width, text, CFont(font), style_of(align, line_gap)));
}

monopage_text_size monopage_measure_text_box_span(int width, monopage_span text,
                                                  const monopage_font* font, monopage_align align,
                                                  uint8_t line_gap) {
  return size_to_c(measure_text_box(width, text_of(text), CFont(font), style_of(align, line_gap)));
}

const char* monopage_number_i32(monopage_number* number, int32_t value, int decimals) {
  return spell(number, value, decimals);
}

const char* monopage_number_u32(monopage_number* number, uint32_t value, int decimals) {
  return spell(number, value, decimals);
}

const char* monopage_number_i64(monopage_number* number, int64_t value, int decimals) {
  return spell(number, value, decimals);
}

const char* monopage_number_u64(monopage_number* number, uint64_t value, int decimals) {
  return spell(number, value, decimals);
}

const char* monopage_number_padded(monopage_number* number, int length, monopage_pad pad) {
  if (number == nullptr) return "";
  Number& digits = *object_in<Number>(number);
  digits = digits.padded(length, static_cast<Pad>(pad));
  return digits.c_str();
}
