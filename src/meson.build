library_source_names = [
  'arc.cpp',
  'c_bitmap.cpp',
  'c_canvas.cpp',
  'c_display.cpp',
  'c_external_font.cpp',
  'c_font.cpp',
  'c_job.cpp',
  'c_panel.cpp',
  'c_pin_bus.cpp',
  'c_settings.cpp',
  'c_shapes.cpp',
  'c_text.cpp',
  'c_tiles.cpp',
  'canvas.cpp',
  'circle.cpp',
  'console.cpp',
  'divide.cpp',
  'edge.cpp',
  'ellipse.cpp',
  'external_font.cpp',
  'fill.cpp',
  'flash_font.cpp',
  'font_chain.cpp',
  'font_storage.cpp',
  'frame.cpp',
  'line.cpp',
  'line_break.cpp',
  'number.cpp',
  'packed_font.cpp',
  'painter.cpp',
  'pattern.cpp',
  'polygon.cpp',
  'quadrant.cpp',
  'rom_font.cpp',
  'rom_font_utf8.cpp',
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

# A section for each function lets the linker drop what is never called. Bare metal has no loader
# for position-independent code, which Meson would otherwise ask for.
monopage_library = static_library('monopage', library_source_names,
  include_directories: library_include,
  cpp_args: cpp.get_supported_arguments('-ffunction-sections', '-fdata-sections'),
  pic: get_option('b_staticpic') and cpp.get_define('__unix__') != '',
  override_options: ['cpp_std=c++11', 'cpp_eh=none', 'cpp_rtti=false', 'unity=off'],
  install: standalone)

# Meson links the C++ runtime into whatever uses a C++ library, but not for a copy of one.
linked_library = monopage_library
copy = find_program('cp', native: true, required: false)
if not standalone and copy.found()
  linked_library = custom_target(input: monopage_library, output: 'libmonopage-plain.a',
    command: [copy, '@INPUT@', '@OUTPUT@'])
endif

monopage_dep = declare_dependency(link_with: linked_library, include_directories: library_include)
meson.override_dependency('monopage', monopage_dep)
