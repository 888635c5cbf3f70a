terminal_sample = executable('terminal', 'keyboard.cpp', 'main.cpp', settings_font,
  include_directories: '../settings', dependencies: stage_dep)
