test('library', executable('library-tests',
  files('canvas_test.cpp', 'console_test.cpp', 'random_test.cpp', 'shapes_test.cpp', 'test_font.cpp',
        'text_box_test.cpp', 'text_test.cpp', 'trial.cpp'),
  dependencies: [doctest_dep, drawing_dep, font_dep]),
  timeout: 300)
