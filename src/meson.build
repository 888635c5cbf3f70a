library_source_names = [
  'arc.cpp',
  'canvas.cpp',
  'circle.cpp',
  'console.cpp',
  'divide.cpp',
  'edge.cpp',
  'ellipse.cpp',
  'fill.cpp',
  'flash_font.cpp',
  'font_chain.cpp',
  'frame.cpp',
  'line.cpp',
  'line_break.cpp',
  'number.cpp',
  'painter.cpp',
  'pattern.cpp',
  'polygon.cpp',
  'quadrant.cpp',
  'scaled_font.cpp',
  'scroll.cpp',
  'sprite.cpp',
  'stencil.cpp',
  'stroke.cpp',
  'text.cpp',
  'text_box.cpp',
  'text_cursor.cpp',
  'triangle.cpp',
]
library_include = include_directories('../include')

monopage_library = static_library('monopage', library_source_names,
  include_directories: library_include,
  override_options: ['cpp_std=c++11', 'cpp_eh=none', 'cpp_rtti=false', 'unity=off'])
monopage_dep = declare_dependency(link_with: monopage_library, include_directories: library_include)
meson.override_dependency('monopage', monopage_dep)
