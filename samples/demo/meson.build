samples += {'demo/picture.png': executable('demo', 'main.cpp',
  custom_target(input: 'main.cpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--scan', '@INPUT@', '-o', '@OUTPUT@']),
  custom_target(input: 'logo.png', output: '@BASENAME@.hpp',
    command: [monopage_command, 'image', '@INPUT@', '-o', '@OUTPUT@']),
  dependencies: stage_dep)}
