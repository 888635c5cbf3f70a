samples += {'instrument/picture.gif': executable('instrument', 'main.cpp',
  custom_target(input: 'main.cpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--scan', '@INPUT@', '--font', 'ascii8x16-sans', '--font', 'gb16',
              '-o', '@OUTPUT@']),
  dependencies: stage_dep)}
