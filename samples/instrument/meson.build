samples += {'instrument/picture.gif': executable('instrument', 'main.cpp',
  custom_target(input: 'main.cpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--scan', '@INPUT@', '-o', '@OUTPUT@']),
  dependencies: stage_dep)}
