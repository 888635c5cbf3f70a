test('shapes', executable('shapes-tests', 'sector_test.cpp', 'shapes_test.cpp',
  dependencies: trial_dep),
  timeout: 300)
