# Windows converts GBK itself; elsewhere iconv does.
iconv_dep = host_machine.system() == 'windows' ? [] : dependency('iconv')

convert_sources = files(
  'layout.cpp',
  'words.cpp',
  'encoding/encoding.cpp',
  'encoding/gbk.cpp',
  'encoding/guess.cpp',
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
convert_dependencies = [common_dep, fmt_dep, iconv_dep, sim_dep]

convert_library = static_library('monopage-convert', convert_sources,
  include_directories: tools_include,
  dependencies: convert_dependencies)
convert_dep = declare_dependency(link_with: convert_library,
  include_directories: tools_include,
  dependencies: convert_dependencies)
