test('common', executable('common-tests', files('files_test.cpp', 'picture_test.cpp'),
  dependencies: doctest_dep))
