printer_font = custom_target(input: 'cases/printer.ino', output: 'printer_font.hpp',
  command: [monopage_command, 'font', '--scan', '@INPUT@', '--name', 'ui_font', '-o', '@OUTPUT@'])
firmware_programs += [
  {'name': 'formats', 'sources': files('target/formats.cpp'), 'processors': ['atmega328p', 'cortex-m0', 'esp8266']},
  {'name': 'printer', 'sources': sketch_sources['atmega328p'], 'processors': ['atmega328p'], 'depends': printer_font,
   'args': [sketch_args['atmega328p'], '-DSKETCH="text/cases/printer.ino"']},
]

test('text', executable('text-tests',
  files('console_test.cpp', 'format_test.cpp', 'printer_test.cpp', 'test_font.cpp', 'text_box_test.cpp', 'text_test.cpp'),
  dependencies: [board_dep, font_dep, trial_dep]),
  timeout: 300)

test('text-dangling', find_program('clang++'), args: ['-std=c++11', '-fsyntax-only', '-Xclang', '-verify',
  '-I' + meson.project_source_root() / 'include', files('cases/dangling.cpp')])
test('text-mistakes', find_program('mistakes.sh'), args: sketch_args['atmega328p'])
