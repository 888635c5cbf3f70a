# Very wide cells put this font between 32 and 64 KiB.
middle_font = custom_target(output: 'middle_font.hpp',
  command: [monopage_command, 'font', '--charset', 'ascii', '--width', '200', '-o', '@OUTPUT@'])

firmware_programs += [
  {'name': 'whole_font', 'sources': files('avr/whole_font.cpp'), 'processors': ['atmega2560']},
  {'name': 'several_fonts', 'sources': files('avr/several_fonts.cpp'), 'processors': ['atmega2560'],
   'args': ['-I' + meson.current_build_dir()], 'depends': middle_font},
  {'name': 'gbk_reading', 'sources': files('m0/gbk_reading.cpp'),
   'processors': ['cortex-m0', 'atmega2560']},
  {'name': 'packed_screen', 'sources': files('m0/packed_screen.cpp'),
   'processors': ['cortex-m0', 'atmega2560']},
]

# The converter's tests compare with the same glyphs.
font_reference_dep = declare_dependency(dependencies: [monopage_dep, support_dep],
  link_with: static_library('font-reference', 'reference.cpp', dependencies: [monopage_dep, support_dep]))

test('fonts', executable('fonts-tests',
  files(
    'binary_font_test.cpp',
    'built_in_test.cpp',
    'cases/ready_made.cpp',
    'external_test.cpp',
    'icons_test.cpp',
    'processors_test.cpp',
    'ready_made_test.cpp',
  ),
  dependencies: [doctest_dep, font_dep, font_reference_dep, machine_dep, monopage_dep]),
  depends: monopage_command, timeout: 600)

test('fonts-rotated', executable('fonts-rotated-tests', 'rotated_test.cpp', '../text/test_font.cpp',
  dependencies: [font_dep, font_reference_dep, trial_dep]),
  depends: monopage_command, timeout: 300)
