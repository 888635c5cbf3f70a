# Windows converts GBK itself; elsewhere iconv does.
iconv_dep = host_machine.system() == 'windows' ? [] : dependency('iconv')

convert_sources = files(
  'layout.cpp',
  'words.cpp',
  'decode/data_lines.cpp',
  'decode/initialisers.cpp',
  'decode/intel_hex.cpp',
  'decode/lexer.cpp',
  'decode/number.cpp',
  'decode/source.cpp',
  'encoding/encoding.cpp',
  'encoding/gbk.cpp',
  'encoding/guess.cpp',
  'picture/bmp.cpp',
  'picture/dither.cpp',
  'picture/geometry.cpp',
  'picture/gif.cpp',
  'picture/grey_picture.cpp',
  'picture/jpeg.cpp',
  'picture/load.cpp',
  'picture/png.cpp',
  'picture/pnm.cpp',
  'picture/recipe.cpp',
  'picture/stb.cpp',
  'picture/tables.cpp',
  'picture/tga.cpp',
  'picture/xbm.cpp',
  'table/assembler.cpp',
  'table/binary.cpp',
  'table/c_arrays.cpp',
  'table/document.cpp',
  'table/escape.cpp',
  'table/formats.cpp',
  'table/library_objects.cpp',
  'table/source_writer.cpp',
  'table/symbol.cpp',
)
convert_dependencies = [common_dep, fmt_dep, iconv_dep, sim_dep, stb_dep, cpp.find_library('gif')]

convert_library = static_library('monopage-convert', convert_sources,
  include_directories: tools_include,
  dependencies: convert_dependencies)
convert_dep = declare_dependency(link_with: convert_library,
  include_directories: tools_include,
  dependencies: convert_dependencies)
