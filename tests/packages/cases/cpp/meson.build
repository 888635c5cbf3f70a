project('screen', 'cpp')

monopage = subproject('monopage')
font = custom_target(output: 'ui_font.hpp', depfile: 'ui_font.d',
  command: [monopage.get_variable('font_command'), '--scan', meson.current_source_dir() / 'src'])
logo = custom_target(input: 'logo.pbm', output: 'logo.hpp',
  command: monopage.get_variable('image_command'))

executable('screen', 'src/main.cpp', font, logo, dependencies: dependency('monopage'))
