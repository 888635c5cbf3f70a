demo = executable('demo', 'demo.cpp',
  custom_target(input: 'logo.png', output: 'logo.hpp',
    command: [monopage_command, 'image', '@INPUT@', '-o', '@OUTPUT@']),
  custom_target(input: 'demo.cpp', output: 'ui_font.hpp',
    command: [monopage_command, 'font', '--scan', '@INPUT@', '-o', '@OUTPUT@']),
  dependencies: [monopage_dep, sim_dep])
