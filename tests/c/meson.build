c_tables = []
foreach name, arguments : {
  'logo': ['image', files('../../samples/demo/logo.png')],
  'fan': ['image', files('../../samples/animation/fan.gif')],
  # Very wide cells put this font past 32 KiB.
  'wide_font': ['font', '--charset', 'ascii', '--width', '200'],
}
  c_tables += custom_target(output: name + '.h',
    command: [monopage_command, arguments, '--format', 'monopage-c', '-o', '@OUTPUT@'])
endforeach

c_includes = ['-I' + meson.current_build_dir(), '-I' + meson.project_build_root() / 'samples/c_hello']
firmware_programs += [
  {'name': 'c-hello', 'processors': ['atmega328p', 'cortex-m0', 'esp8266'],
   'sources': files('target/probe.cpp'),
   'c_sources': ['../samples/c_hello/hello.c', 'c/target/recorder.c'],
   'args': c_includes, 'depends': c_hello_font},
  {'name': 'c-tables', 'processors': ['atmega2560', 'cortex-m0', 'esp8266'],
   'sources': files('target/probe.cpp', 'target/tables_in_cpp.cpp'),
   'c_sources': ['c/target/tables.c', 'c/target/tables_in_c.c'],
   'args': c_includes, 'depends': c_tables},
  {'name': 'c-promise', 'processors': ['atmega2560', 'cortex-m0'],
   'sources': files('target/probe.cpp'), 'c_sources': ['c/target/promise.c']},
]

test('c', executable('c-tests', c_tables,
  files(
    'display_test.cpp',
    'drawing_test.cpp',
    'format_test.cpp',
    'misuse_test.cpp',
    'pin_bus_test.cpp',
    'processors_test.cpp',
    'serial_bus_test.cpp',
    'text_test.cpp',
    'ui_test.cpp',
  ),
  dependencies: [doctest_dep, machine_dep, monopage_dep, sim_dep]),
  depends: monopage_command, timeout: 600)

test('c-promise', executable('c-promise', '../promises/interface.c',
  c_args: c99_arguments, dependencies: monopage_dep))
test('c-promise-names', find_program('check_names.sh'))
