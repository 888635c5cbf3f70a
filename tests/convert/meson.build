test('convert', executable('convert-tests',
  files(
    'decode_test.cpp',
    'encoding_test.cpp',
    'escape_test.cpp',
    'layout_test.cpp',
    'picture_test.cpp',
  ),
  dependencies: [doctest_dep, convert_dep]), timeout: 300)
