firmware_programs += {'name': 'bitmap_speed', 'sources': files('target/speed.cpp'),
                      'processors': ['atmega328p', 'cortex-m0']}

test('bitmaps', executable('bitmaps-tests', 'bitmap_test.cpp', 'rotated_test.cpp', 'speed_test.cpp',
  dependencies: [machine_dep, trial_dep]),
  timeout: 300)
