digits_font = '/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc'
bold = ['--font', 'gb16-bold']
bench_assets = []
foreach name, arguments : {
  'font4': ['font', bold, '--text', '温度湿度'],
  'font500': ['font', bold, '--text-file', files('cases/font500.txt')],
  'font_of_jobs': ['font', bold, '--text-file', files('cases/hanzi.txt')],
  'packed_font_of_jobs': ['font', bold, '--packed', '--text-file', files('cases/hanzi.txt')],
  'scene_font': ['font', bold, '--text', '系统设置参数校准温度湿电池量返回确认取消菜单0123456789.'],
  'menu_font': ['font', bold, '--scan', files('cases/menu.ino')],
  'digits': ['font', '--font', digits_font, '--size', '20', '--text', '0123456789.-'],
  'hanzi_sprite': ['text', bold, '温'],
  'hanzi_screen': ['text', bold, import('fs').read('cases/hanzi.txt')],
}
  bench_assets += custom_target(output: name + '.hpp', command: [monopage_command, arguments, '-o', '@OUTPUT@'])
endforeach

foreach name, program : {
  'listed': ['listed', []],
  'varied_shapes': ['varied', []],
  'varied_bitmaps': ['varied', ['-DBITMAPS']],
  'hidden': ['hidden', []],
  'flush': ['flush', []],
  'size_empty': ['size', ['-DEMPTY']],
  'size_text': ['size', []],
  'size_shapes': ['size', ['-DSHAPES']],
  'size_strip': ['size', ['-DSTRIP']],
}
  firmware_programs += {'name': name, 'sources': files('target' / program[0] + '.cpp'), 'args': program[1],
                        'processors': ['atmega328p', 'cortex-m0'], 'depends': bench_assets}
endforeach

uno = ['-DARDUINO_ARCH_AVR', '-DARDUINO_AVR_UNO']
unknown_board = ['-DARDUINO_ARCH_AVR']
foreach name, arguments : {
  'spi': [uno, '-DWIRING=0'],
  'wire': [uno, '-DWIRING=1'],
  'bit_bang': [uno, '-DWIRING=2'],
  'polled': [uno, '-DWIRING=3'],
  'timed': [uno, '-DWIRING=4'],
  'twi': [uno, '-DWIRING=5'],
  'scattered_polled': [uno, '-DWIRING=6'],
  'scattered_timed': [uno, '-DWIRING=7'],
  'scattered_bit_bang': [uno, '-DWIRING=8'],
  'unknown_bit_bang': [unknown_board, '-DWIRING=2'],
  'unknown_polled': [unknown_board, '-DWIRING=3'],
  'unknown_timed': [unknown_board, '-DWIRING=4'],
  'wire_digest': [uno, '-DWIRING=1', '-DDIGEST'],
  'timed_digest': [uno, '-DWIRING=4', '-DDIGEST'],
}
  firmware_programs += {'name': 'scene_' + name, 'sources': sketch_sources['atmega328p'],
                        'args': [sketch_args['atmega328p'], '-DSKETCH="bench/cases/wire_scene.ino"', arguments],
                        'processors': ['atmega328p'], 'depends': bench_assets}
endforeach
firmware_programs += {'name': 'menu', 'sources': sketch_sources['atmega328p'],
                      'args': [sketch_args['atmega328p'], '-DSKETCH="bench/cases/menu.ino"', uno],
                      'processors': ['atmega328p'], 'depends': bench_assets}
firmware_programs += {'name': 'c_pins', 'sources': files('../c/target/probe.cpp'),
                      'c_sources': ['bench/m0/c_pins.c'], 'processors': ['cortex-m0']}

test('bench', executable('bench',
  files('c_pin_buses.cpp', 'c_sizes.cpp', 'drawing_speed.cpp', 'flushing.cpp', 'main.cpp', 'menu.cpp',
        'on_the_wire.cpp', 'plain_screen.cpp', 'sheet.cpp', 'sizes.cpp'),
  bench_assets,
  cpp_args: '-DMONOPAGE_DIGITS_FONT="@0@"'.format(digits_font),
  dependencies: [drawing_dep, fmt_dep, font_dep, board_dep]),
  timeout: 600, priority: 5)
