samples += {'c_settings/picture.gif': executable('c_settings', 'settings.c', 'main.cpp',
  custom_target(input: 'settings.c', output: 'ui_font.h',
    command: [monopage_command, 'font', '--font', 'gb12', '--font', 'icons8', '--scan', '@INPUT@',
              '--format', 'monopage-c', '-o', '@OUTPUT@']),
  c_args: c99_arguments, dependencies: stage_dep)}
