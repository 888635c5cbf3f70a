library_sources = files(
  'canvas.cpp',
)
library_include = include_directories('../include')

monopage_library = static_library('monopage', library_sources,
  include_directories: library_include,
  override_options: ['cpp_std=c++11', 'cpp_eh=none', 'cpp_rtti=false'])
monopage_dep = declare_dependency(link_with: monopage_library, include_directories: library_include)
meson.override_dependency('monopage', monopage_dep)
