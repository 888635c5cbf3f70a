settings_font_command = [monopage_command, 'font', '--font', 'gb12', '--font', 'icons8', '--scan', '@INPUT@', '-o', '@OUTPUT@']
samples += {'settings/picture.gif': executable('settings', 'main.cpp',
  custom_target(input: 'screens.hpp', output: 'ui_font.hpp', command: settings_font_command),
  dependencies: stage_dep)}
