cases = meson.current_source_dir() / 'cases'

test('1.1-interface-cpp', executable('interface-cpp-1_1', 'interface.cpp',
  cpp_args: '-O0', override_options: 'cpp_std=c++17', dependencies: [monopage_dep, sim_dep]),
  args: cases, suite: 'promises')
test('1.1-interface-c', executable('interface-c-1_1', 'interface.c',
  c_args: [c99_arguments, '-O0'], dependencies: monopage_dep), suite: 'promises')

firmware_programs += {'name': 'promise_1_1', 'sources': sketch_sources['atmega328p'], 'processors': ['atmega328p'],
  'args': [sketch_args['atmega328p'], '-DARDUINO_ARCH_AVR', '-DARDUINO_AVR_UNO', '-DSKETCH="promises/1.1/cases/sketch.ino"']}
test('1.1-sketch', find_program('sketch.sh'), args: [simulate, 'promise_1_1'], suite: 'promises', timeout: 120)

test('1.1-commands', find_program('commands.sh'), args: [monopage_command, '/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf'],
  suite: 'promises', timeout: 300)
test('1.1-building', find_program('building.sh'),
  args: [files('../../../packaging/firmware_zip.sh')], suite: 'promises', timeout: 300)
test('1.1-unedited', find_program('sha256sum'), args: ['--check', '--quiet', 'released.sha256'],
  workdir: meson.current_source_dir(), suite: 'promises')
