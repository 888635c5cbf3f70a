foreach picture, program : samples
  test(program.name(), find_program('check_picture.sh'), suite: 'samples',
    args: [program, meson.project_source_root() / 'samples' / picture])
endforeach
