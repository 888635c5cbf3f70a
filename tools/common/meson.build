common_include = include_directories('include')
common_library = static_library('monopage-host',
  files('error.cpp', 'files.cpp', 'picture.cpp'),
  include_directories: common_include,
  install: standalone)
common_dep = declare_dependency(link_with: common_library, include_directories: common_include)
