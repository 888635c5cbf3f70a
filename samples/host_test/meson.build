samples += {'host_test/picture.png': executable('host_test', 'main.cpp',
  custom_target(input: 'battery_screen.hpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--scan', '@INPUT@', '-o', '@OUTPUT@']),
  dependencies: stage_dep)}
