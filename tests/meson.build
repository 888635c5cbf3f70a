cpp.has_header('doctest/doctest.h', required: true)
tests_include = include_directories('.')

support_library = static_library('support', files('support/scratch.cpp'),
  cpp_args: ['-DMONOPAGE_SOURCE="@0@"'.format(meson.project_source_root()),
             '-DMONOPAGE_BUILD="@0@"'.format(meson.project_build_root())],
  include_directories: tests_include,
  dependencies: common_dep)
support_dep = declare_dependency(link_with: support_library,
  include_directories: [tests_include, tools_include],
  dependencies: common_dep)

# Test code is compiled unoptimised, which takes a third of the time.
doctest_library = static_library('doctest', 'support/main.cpp', cpp_args: '-O0')
doctest_dep = declare_dependency(link_with: doctest_library,
  compile_args: ['-O0', '-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS'],
  dependencies: support_dep)

subdir('common')
subdir('sim')
subdir('convert')
subdir('cli')

scripts = meson.project_source_root() / 'scripts'
test('clang-format', find_program(scripts / 'format.sh'), suite: 'lint', timeout: 120)
test('shellcheck', find_program(scripts / 'shellcheck.sh'), suite: 'lint', timeout: 120)
test('clang-tidy', find_program(scripts / 'tidy.sh'), args: meson.project_build_root(),
  suite: 'lint', timeout: 1800, priority: 10)
