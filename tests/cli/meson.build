test('cli', executable('cli-tests',
  files(
    'decode_test.cpp',
    'image_test.cpp',
    'replay_test.cpp',
    'toolchain_test.cpp',
    'usage_test.cpp',
  ),
  dependencies: [doctest_dep, convert_dep]), depends: monopage_command, timeout: 600)
