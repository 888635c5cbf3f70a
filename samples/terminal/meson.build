terminal_sample = executable('terminal', 'keyboard.cpp', 'main.cpp',
  custom_target(input: '../settings/screens.hpp', output: 'ui_font.hpp', command: settings_font_command),
  dependencies: stage_dep)
