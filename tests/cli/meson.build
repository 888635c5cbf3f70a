test('cli', executable('cli-tests',
  files(
    'usage_test.cpp',
  ),
  dependencies: [doctest_dep, convert_dep]), depends: monopage_command, timeout: 600)
