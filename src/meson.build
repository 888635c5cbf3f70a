library_source_names = [
  'canvas.cpp',
  'divide.cpp',
  'fill.cpp',
  'flash_font.cpp',
  'frame.cpp',
  'line.cpp',
  'painter.cpp',
  'scroll.cpp',
  'text.cpp',
  'text_cursor.cpp',
]
library_include = include_directories('../include')

monopage_library = static_library('monopage', library_source_names,
  include_directories: library_include,
  override_options: ['cpp_std=c++11', 'cpp_eh=none', 'cpp_rtti=false', 'unity=off'])
monopage_dep = declare_dependency(link_with: monopage_library, include_directories: library_include)
meson.override_dependency('monopage', monopage_dep)
