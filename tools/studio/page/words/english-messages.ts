/** The common diagnostics whose own words name options or commands, in the words of the page. */
export const englishMessages: Partial<Record<string, string>> = {
  // Settings
  bad_number: "Give a whole number from {least} to {most}, not “{value}”",
  bad_size: "Write a size such as 128x64, with sides from 1 to 32767, not “{value}”",
  bad_crop: "Write the area as WxH+X+Y, such as 32x16+8+0, not “{value}”",
  bad_range: "Write code points such as U+0410-U+044F, 0xB0 or 48-57, not “{value}”",
  needs_either_option: "First set the size to Fit screen or Custom",
  needs_plain_tables: "This is only for plain tables, such as a C array or assembler",
  needs_library_font: "This is only for the monopage formats",
  needs_cpp_header: "This is only for the format “monopage, C++”",

  // Fonts
  no_glyph:
    "No font has {names}. Choose another font, or double-click it in the preview and draw it",
  icon_font_needed:
    "{code} is the icon {icon}. Choose icons8 or icons16 as the font for missing characters",
  no_such_strike:
    "This bitmap font has no size {height}, only {sizes}. Clear the size, or open a TTF font",
  ascent_too_large: "The baseline {ascent} is more than the font's height of {height} pixels",
  glyphs_cut_off:
    "These do not fit in the cell: {names}. Change the size, the baseline or the glyph width",
  wrong_size_for_rom: "{names} is {size}, but {rom} holds only {width}x{height}",

  // Drivers
  driver_takes_no_glyphs:
    "There are no fonts for {driver}. Choose another driver, or make one picture of the text",
  driver_takes_no_pictures:
    "There are no pictures for {driver}. Choose “Any”, and then set the scan order",
  driver_needs_utf8: "{driver} looks characters up in UTF-8, so change the encoding to UTF-8",
  driver_has_own_ascii:
    "{driver} draws ASCII from another table, so ASCII is left out. To make that table too, add the set ASCII under More options",

  // Pictures
  not_a_picture: "This is not a picture that can be read. If it is a table, open it under Decode",
  crop_outside: "The area reaches outside the picture, which is {picture_size}",
  all_light:
    "The result is blank, because the picture is too light or transparent. Try the automatic threshold, or dithering",
  all_dark:
    "The result is solid, because the picture is too dark. Try the automatic threshold, or dithering",
  uneven_frames: "The frames last from {shortest} to {longest} ms, and each now gets {mean} ms",

  // Decoding
  picture_is_no_table: "This is a picture. Open it under Pictures",
  offset_or_pad: "under More options you can skip a header, or fill a short table",
  close_call: "Another reading ({size}) is nearly as likely. Compare the pictures below",
};
