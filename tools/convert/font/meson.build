font_sources = files(
  'binary_font.cpp',
  'characters.cpp',
  'choice.cpp',
  'face.cpp',
  'freetype_face.cpp',
  'gfx_font.cpp',
  'library_font.cpp',
  'outputs.cpp',
  'packing.cpp',
  'records.cpp',
  'rom_face.cpp',
  'sections.cpp',
  'sources.cpp',
  'specimen.cpp',
  'text_picture.cpp',
  'typesetter.cpp',
  '../scan/literals.cpp',
  '../scan/scan.cpp',
  '../scan/source_files.cpp',
)
freetype_dep = dependency('freetype2', include_type: 'system')

font_library = static_library('monopage-font', font_sources, built_in_fonts,
  dependencies: [convert_dep, freetype_dep])
font_dep = declare_dependency(link_with: font_library, dependencies: [convert_dep, freetype_dep])
