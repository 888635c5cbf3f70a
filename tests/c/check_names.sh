#!/usr/bin/env bash
# Fails if a public name of the C interface, or a member of one of its structures, is in none of the
# C programs of tests/promises.
set -euo pipefail
cd "$(dirname "$0")/../.."

code() {
  cat "$@" | cc -fpreprocessed -dD -E -P -w -x c - | grep -v '^#include'
}

# Names that no release has had yet. A release adds a promise that uses them, and empties this list.
icon_macros=$(sed 's/.* //; s/-/_/g; s/.*/MONOPAGE_ICON_\U& MONOPAGE_GBK_ICON_&/' fonts/icons.txt)
unreleased=$(echo "$icon_macros" monopage_fonts_gb12{,_gbk}{,_packed} \
  monopage_fonts_{ascii6x8_latin1,ascii6x12,ascii8x16_sans,ascii12x24,digits32,icons8,icons16}{,_gbk} \
  MONOPAGE_DIGEST_BYTES monopage_{flush,flush_strip,scroll_strip}_digest monopage_refresh \
  monopage_{,draw_,console_}{format,format_span,vformat} monopage_console_clear_to_end_of_line \
  monopage_{spi,i2c,bit_bang_i2c}_bus_init monopage_{spi_port,i2c_port,i2c_pins,port_bus} \
  .{write,address,hertz,set_scl,set_sda,read_scl,read_sda} \
  monopage_{rotation,pixel_order,fill_sector,fill_sector_pattern} monopage_draw_text_rotated{,_span} \
  monopage_blit_{rotated,sprite_rotated,rows,rows_rotated} MONOPAGE_ROTATION_{NONE,BY_90,BY_180,BY_270} \
  MONOPAGE_PIXEL_ORDER_{LSB,MSB}_FIRST \
  monopage_controller_{st7567s,uc1604,uc1609,st75256,ssd1305,ssd1315,sh1107} \
  monopage_panel_{sh1107_128x128,sh1107_64x128,ssd1315_128x64,ssd1305_128x32,ssd1306_96x16,ssd1306_64x32} \
  monopage_panel_{st7567s_128x64,jlx12864g,fysetc_mini12864,dogm128,dogm132} \
  monopage_panel_{uc1604_192x64,uc1609_192x64,st75256_256x128})

headers=$(code include/monopage/c/*.h include/monopage/fonts/*.h)
programs=$(code tests/promises/*.c)
# The last four belong to the headers in detail.
names=$(grep -oE '\b(monopage|MONOPAGE)_\w+' <<<"$headers" | grep -viE 'detail|_INLINE$|_WORD_ALIGNED$|_PRINTF$|_font_table$')
members=$(sed -n '/^typedef struct/,/^}/p' <<<"$headers" |
  sed -nE 's/^  \w[^(]*\(\*(\w+)\).*/\1/p; s/^  \w[^(]* (\w+)(\[[0-9]+\])?;$/\1/p' | grep -v detail)

status=0
for name in $names; do
  grep -qw "$name" <<<"$programs $unreleased" || { echo "No promise uses $name"; status=1; }
done
for member in $members; do
  grep -qE "(\.|->)$member\b" <<<"$programs $unreleased" || { echo "No promise uses the member $member"; status=1; }
done
echo "$(sort -u <<<"$names" | wc -l) names and $(wc -l <<<"$members") members"
exit "$status"
