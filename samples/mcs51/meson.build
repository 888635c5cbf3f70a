mcs51_folder = meson.current_build_dir()
mcs51_programs = custom_target('mcs51-programs',
  command: [files('build.sh'), mcs51_folder, monopage_command],
  depend_files: files('ks0108.asm', 'scene.png', 'sed1520.asm', 'show.inc', 'st7565r.c'),
  output: ['ks0108.hex', 'sed1520.hex', 'st7565r.ihx'],
  build_by_default: true)
