samples += {'power_supply/picture.gif': executable('power_supply', 'supply.c', 'main.cpp',
  custom_target(input: 'supply.c', output: 'ui_font.h',
    command: [monopage_command, 'font', '--font', 'gb12', '--scan', '@INPUT@', '--format', 'monopage-c', '-o', '@OUTPUT@']),
  c_args: c99_arguments, dependencies: stage_dep)}
