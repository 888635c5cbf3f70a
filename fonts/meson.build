built_in_fonts = custom_target('built-in-fonts',
  input: ['8x16.pcf.gz', 'clR6x8.pcf.gz', 'gb16fs.pcf.gz', 'gb16st.pcf.gz'],
  output: 'built_in_fonts.cpp',
  command: [find_program('embed.sh'), '@INPUT@'],
  capture: true)
