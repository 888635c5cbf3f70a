samples += {'widgets/picture.gif': executable('widgets', 'main.cpp',
  custom_target(input: 'main.cpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--font', 'gb12', '--scan', '@INPUT@', '-o', '@OUTPUT@']),
  dependencies: stage_dep)}
