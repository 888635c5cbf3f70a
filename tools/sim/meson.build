sim_include = include_directories('include')
sim_library = static_library('monopage-sim',
  files(
    'panel.cpp',
    'render.cpp',
  ),
  include_directories: [sim_include, library_include],
  dependencies: [common_dep, stb_dep, cpp.find_library('gif')])
sim_dep = declare_dependency(link_with: sim_library,
  include_directories: [sim_include, library_include],
  dependencies: common_dep)
meson.override_dependency('monopage-sim', sim_dep)
