project('screen', 'c')

monopage_dep = dependency('monopage')
monopage = subproject('monopage')
font = custom_target(output: 'ui_font.h', depfile: 'ui_font.d',
  command: [monopage.get_variable('font_command'), '--format', 'monopage-c',
            '--scan', meson.current_source_dir() / 'src'])
logo = custom_target(input: 'logo.pbm', output: 'logo.h',
  command: [monopage.get_variable('image_command'), '--format', 'monopage-c'])

executable('screen', 'src/main.c', font, logo, dependencies: monopage_dep)
