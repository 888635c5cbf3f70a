add_languages('c', native: false)
c99_arguments = strict_warnings + ['-std=c99', '-pedantic']

c_hello_font = custom_target(input: 'hello.c', output: 'ui_font.h',
  command: [monopage_command, 'font', '--scan', '@INPUT@', '--no-ascii', '--format', 'monopage-c', '-o', '@OUTPUT@'])
samples += {'c_hello/picture.png': executable('c_hello', 'hello.c', 'main.cpp', c_hello_font,
  c_args: c99_arguments, dependencies: stage_dep)}
