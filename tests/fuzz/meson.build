test('fuzz-replay', executable('fuzz-replay', 'entry.cpp', 'replay_test.cpp', 'targets.cpp',
  dependencies: [doctest_dep, convert_dep]), timeout: 300)

# run.sh makes the build in which this exists.
if '-fsanitize=fuzzer-no-link' in get_option('cpp_args')
  executable('fuzzer', 'entry.cpp', 'targets.cpp',
    include_directories: tests_include,
    dependencies: convert_dep,
    link_args: '-fsanitize=fuzzer')
endif
