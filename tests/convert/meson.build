test('convert', executable('convert-tests',
  files(
    'encoding_test.cpp',
    'layout_test.cpp',
  ),
  dependencies: [doctest_dep, convert_dep]), timeout: 300)
