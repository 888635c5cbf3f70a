settings_font = custom_target(input: 'screens.hpp', output: 'ui_font.hpp',
  command: [monopage_command, 'font', '--font', 'ascii6x12', '--font', 'gb12', '--font', 'icons8', '--scan', '@INPUT@', '-o', '@OUTPUT@'])
samples += {'settings/picture.gif': executable('settings', 'main.cpp', settings_font, dependencies: stage_dep)}
