# Apart and unoptimised, because CLI11 is slow to compile and runs once.
parser_library = static_library('parser', 'parser.cpp',
  cpp_args: ['-DMONOPAGE_VERSION="@0@"'.format(meson.project_version()), '-O0'],
  include_directories: tools_include,
  dependencies: dependency('CLI11', include_type: 'system'))

monopage_command = executable('monopage',
  files(
    'commands.cpp',
    'decode.cpp',
    'font.cpp',
    'image.cpp',
    'main.cpp',
    'output.cpp',
    'progress.cpp',
    'replay.cpp',
    'typeface.cpp',
    'values.cpp',
  ),
  link_with: parser_library,
  include_directories: tools_include,
  dependencies: [common_dep, convert_dep, font_dep, fmt_dep, dependency('threads')],
  install: true)
