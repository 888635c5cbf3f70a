test('cli', executable('cli-tests',
  files(
    'replay_test.cpp',
    'usage_test.cpp',
  ),
  dependencies: [doctest_dep, convert_dep]), depends: monopage_command, timeout: 600)
