samples += {'menu/picture.png': executable('menu', 'main.cpp',
  custom_target(input: 'main.cpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--scan', '@INPUT@', '-o', '@OUTPUT@']),
  dependencies: stage_dep)}
