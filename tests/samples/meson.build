foreach picture, program : samples
  test(program.name(), find_program('check_picture.sh'), suite: 'samples',
    args: [program, meson.project_source_root() / 'samples' / picture])
endforeach
test('terminal', find_program('terminal.sh'), suite: 'samples', args: terminal_sample, timeout: 120)
