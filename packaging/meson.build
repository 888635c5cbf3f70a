# What `meson install` adds to the libraries and the command, and the Arduino library.
root = meson.project_source_root()
pkgconfig = import('pkgconfig')
documents = get_option('datadir') / 'doc/monopage'

install_subdir(root / 'include/monopage', install_dir: get_option('includedir'))
pkgconfig.generate(monopage_library, description: 'Graphics and text for monochrome page-RAM displays')
install_data(root / 'LICENSE', install_dir: documents)
install_data(
  root / 'fonts/LICENSE-efont.txt',
  root / 'fonts/LICENSE-fusion-pixel.txt',
  root / 'fonts/LICENSE-isas.txt',
  root / 'fonts/LICENSE-open-iconic.txt',
  root / 'fonts/LICENSE-schumacher.txt',
  root / 'fonts/LICENSE-sony.txt',
  root / 'fonts/LICENSE-terminus.txt',
  root / 'fonts/README.md',
  install_dir: documents / 'fonts')
install_subdir(root / 'docs', install_dir: documents)

if with_tools
  install_subdir(root / 'tools/common/include/monopage', install_dir: get_option('includedir'))
  install_subdir(root / 'tools/sim/include/monopage', install_dir: get_option('includedir'))
  # The libraries are static, so what they link is public.
  pkgconfig.generate(sim_library, description: 'Models of page-RAM display controllers, for tests',
    libraries: [common_library, stb_dep, cpp.find_library('gif')], requires: 'monopage')
endif

if with_tools and meson.can_run_host_binaries()
  foreach kind, place : {
    'man': [get_option('mandir') / 'man1', 'monopage.1'],
    'bash': [get_option('datadir') / 'bash-completion/completions', 'monopage'],
    'zsh': [get_option('datadir') / 'zsh/site-functions', '_monopage'],
    'fish': [get_option('datadir') / 'fish/vendor_completions.d', 'monopage.fish'],
  }
    custom_target(kind, output: place[1], command: [manual_writer, kind], capture: true,
      install: true, install_dir: place[0])
  endforeach

  arduino_zip = custom_target('arduino', output: 'monopage-arduino.zip', depfile: 'arduino.d',
    command: [find_program('arduino/make_zip.sh'), '@OUTPUT@', '@DEPFILE@', monopage_command],
    build_by_default: find_program('zip', native: true, required: false).found())
endif
