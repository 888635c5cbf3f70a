test('interface-cpp', executable('interface-cpp', 'interface.cpp',
  cpp_args: '-O0', override_options: 'cpp_std=c++17', dependencies: [monopage_dep, sim_dep]),
  args: meson.current_source_dir() / 'cases', suite: 'promises')
test('commands', find_program('commands.sh'), args: monopage_command, suite: 'promises', timeout: 300)
test('unedited', find_program('sha256sum'), args: ['--check', '--quiet', 'released.sha256'],
  workdir: meson.current_source_dir(), suite: 'promises')
