ui_workout_font = custom_target(input: 'workout.hpp', output: 'ui_workout_font.hpp',
  command: [monopage_command, 'font', '--font', 'gb12', '--scan', '@INPUT@', '-o', '@OUTPUT@'])
encoder_sketch = meson.project_source_root() / 'samples/arduino/EncoderMenu/EncoderMenu.ino'
encoder_font = custom_target(input: encoder_sketch, output: 'ui_font.hpp',
  command: [monopage_command, 'font', '--scan', '@INPUT@', '-o', '@OUTPUT@'])
firmware_programs += [
  {'name': 'ui_workout', 'sources': files('target/workout.cpp'), 'depends': ui_workout_font,
   'processors': ['atmega2560', 'cortex-m0', 'esp8266']},
  {'name': 'encoder_menu', 'sources': sketch_sources['atmega328p'], 'processors': ['atmega328p'], 'depends': encoder_font,
   'args': [sketch_args['atmega328p'], '-I' + meson.current_build_dir(), '-DSKETCH="@0@"'.format(encoder_sketch)]},
]

test('ui', executable('ui-tests', ui_workout_font,
  files('../text/test_font.cpp', 'items_test.cpp', 'keys_test.cpp', 'model_test.cpp', 'picture_test.cpp', 'processors_test.cpp',
        'widgets_test.cpp'),
  dependencies: [font_dep, machine_dep, trial_dep]),
  timeout: 600)

test('ui-encoder-menu', find_program('../samples/check_picture.sh'), timeout: 300,
  args: [executable('encoder-menu', 'encoder_menu.cpp', cpp_args: '-O0', dependencies: board_dep),
         meson.project_source_root() / 'samples/encoder_menu.gif'])
