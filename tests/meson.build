cpp.has_header('doctest/doctest.h', required: true)
tests_include = include_directories('.')

build_definition = '-DMONOPAGE_BUILD="@0@"'.format(meson.project_build_root())
support_library = static_library('support', files('support/scratch.cpp'),
  cpp_args: ['-DMONOPAGE_SOURCE="@0@"'.format(meson.project_source_root()), build_definition],
  include_directories: tests_include,
  dependencies: common_dep)
support_dep = declare_dependency(link_with: support_library,
  include_directories: [tests_include, tools_include],
  dependencies: common_dep)

# Test code is compiled unoptimised, which takes a third of the time.
doctest_library = static_library('doctest', 'support/main.cpp', cpp_args: '-O0')
doctest_dep = declare_dependency(link_with: doctest_library,
  compile_args: ['-O0', '-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS'],
  dependencies: support_dep)

simavr_dep = dependency('simavr', include_type: 'system')
machine_dep = declare_dependency(dependencies: [simavr_dep, support_dep],
  link_with: static_library('machine',
    files('support/elf.cpp', 'support/machine.cpp', 'support/machine_avr.cpp',
      'support/machine_esp8266.cpp', 'support/machine_m0.cpp'),
    cpp_args: build_definition,
    dependencies: [dependency('unicorn', include_type: 'system'), monopage_dep, simavr_dep, support_dep]))

board_dep = declare_dependency(dependencies: [machine_dep, sim_dep],
  link_with: static_library('board', files('support/avr_serial.cpp', 'support/board.cpp'),
    dependencies: [machine_dep, sim_dep]))

# A sketch is a program with these sources and arguments, and its path in the macro SKETCH.
arduino_folder = '/usr/share/arduino/hardware/arduino/avr'
sketch_sources = {}
sketch_args = {}
foreach processor, variant : {'atmega328p': 'standard', 'atmega2560': 'mega'}
  arguments = ['-DARDUINO=10819']
  foreach folder : ['cores/arduino', 'variants' / variant, 'libraries/SPI/src', 'libraries/Wire/src']
    arguments += '-I' + arduino_folder / folder
  endforeach
  core = custom_target(output: 'arduino-@0@.a'.format(processor),
    command: [find_program('support/arduino_core.sh'), '@OUTPUT@', arduino_folder, '-mmcu=' + processor, arguments])
  sketch_sources += {processor: [files('support/cases/sketch.cpp'), core]}
  # The core's headers do not pass these two warnings.
  sketch_args += {processor: arguments + ['-Wno-conversion', '-Wno-shadow']}
endforeach

# Directories below add programs for simulated processors to firmware_programs, as
# {'name': ..., 'sources': ..., 'processors': [...], 'args': [...], 'depends': [...]}.
# C files go in 'c_sources', by their path from here.
# With 'build': 'debug', a program links the library as an IDE's debug build compiles it.
# Generated headers are included by their path below tests. See support/machine.hpp.
programs_of_room = {}
foreach room : [
  'common',
  'drawing',
  'bench',
  'library',
  'kernels',
  'canvas',
  'shapes',
  'bitmaps',
  'text',
  'ui',
  'sim',
  'display',
  'fonts',
  'c',
  'boards',
  'mcs51',
  'convert',
  'program',
  'cli',
  'studio',
  'samples',
  'docs',
  'packages',
  'promises',
  'fuzz',
  'guess',
  'lint',
]
  firmware_programs = []
  subdir(room)
  # A release never edits the files of an earlier one, so each later release is listed here.
  if room == 'promises'
    subdir('promises/1.1')
  endif
  programs_of_room += {room: firmware_programs}
endforeach

# The library is compiled once for each processor, with the benchmark's flags, and linked into each
# program as NAME.PROCESSOR.elf. The C driver does it, so a program that needs the C++ runtime fails.
firmware_c_flags = strict_warnings + [
  '-Werror', '-Os', '-flto', '-ffunction-sections', '-fdata-sections',
  '-I' + meson.project_source_root() / 'include', '-I' + meson.current_source_dir(),
  '-I' + meson.current_build_dir(), '-o', '@OUTPUT@',
  # Given -MF when it links, avr-gcc 5.4 crashes at random.
  '-Wp,-MD,@DEPFILE@',
]
firmware_flags = firmware_c_flags + ['-std=gnu++11', '-fno-exceptions', '-fno-rtti', '-fno-threadsafe-statics']
debug_flags = strict_warnings + ['-Werror', '-std=gnu++11', '-O0', '-ffunction-sections', '-fdata-sections',
  '-I' + meson.project_source_root() / 'include', '-o', '@OUTPUT@', '-Wp,-MD,@DEPFILE@']
avr_compiler = [find_program('avr-gcc'), '-DF_CPU=16000000UL']
firmware_compilers = {
  'atmega328p': avr_compiler + ['-mmcu=atmega328p'],
  'atmega2560': avr_compiler + ['-mmcu=atmega2560'],
  'cortex-m0': [find_program('arm-none-eabi-gcc'), '-mcpu=cortex-m0', '-mthumb',
                '--specs=nano.specs', '--specs=nosys.specs'],
  'esp8266': [find_program('xtensa-lx106-elf-gcc'), '-mlongcalls', '-mtext-section-literals',
              '-nostartfiles', '-T', files('support/esp8266.ld')],
}
# These come last. The Arduino core for the ESP8266 does not optimise at link time.
last_flags = {'esp8266': ['-fno-lto']}
library_objects = {}
foreach processor, compiler : firmware_compilers
  foreach build, flags : {'release': firmware_flags, 'debug': debug_flags}
    object = 'monopage.@0@.@1@.o'.format(build, processor)
    library_objects += {build + processor: custom_target(output: object, depfile: object + '.d',
      input: '../src/monopage.cpp', command: compiler + flags + last_flags.get(processor, []) + ['-c', '@INPUT@'])}
  endforeach
endforeach

firmware_files = []
foreach room, programs : programs_of_room
  room_files = []
  foreach program : programs
    foreach processor : program['processors']
      compiler = firmware_compilers[processor]
      arguments = program.get('args', []) + last_flags.get(processor, [])
      objects = library_objects[program.get('build', 'release') + processor]
      elf = '@0@.@1@.elf'.format(program['name'], processor)
      c_objects = []
      foreach source : program.get('c_sources', [])
        object = '@0@.@1@.o'.format(source.underscorify(), processor)
        c_objects += custom_target(output: object, depfile: object + '.d', input: source,
          command: compiler + firmware_c_flags + c99_arguments + arguments + ['-c', '@INPUT@'],
          depends: program.get('depends', []))
      endforeach
      room_files += custom_target(output: elf, depfile: elf + '.d', input: [program['sources'], c_objects, objects],
        command: compiler + firmware_flags + arguments + ['-Wl,--gc-sections', '@INPUT@'],
        depends: program.get('depends', []), build_by_default: true)
    endforeach
  endforeach
  # For `./run check ROOM`. An alias cannot be empty, so each names the library too.
  alias_target('firmware-' + room, monopage_library, room_files)
  firmware_files += room_files
endforeach
alias_target('firmware', firmware_files)

# `./run test` runs these three itself, to show their progress. See scripts/test.sh.
scripts = meson.project_source_root() / 'scripts'
test('clang-format', find_program(scripts / 'format.sh'), suite: 'lint', timeout: 120)
test('shellcheck', find_program(scripts / 'shellcheck.sh'), suite: 'lint', timeout: 120)
test('clang-tidy', find_program(scripts / 'tidy.sh'), args: meson.project_build_root(),
  suite: 'lint', timeout: 1800, priority: 10)
