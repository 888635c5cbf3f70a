/* Two glyphs of one tile each. The zero that ends the string is the last byte of the second. */
const uint8_t u8x8_font_two[20] U8X8_FONT_SECTION("u8x8_font_two") =
  "AB\1\1\0\174\22\21\22\174\0\0\0\177\111\111\111\66\0";
