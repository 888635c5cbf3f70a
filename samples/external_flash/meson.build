flash_file = custom_target(output: 'gb16.mpf',
  command: [monopage_command, 'font', '--charset', 'ascii', '--charset', 'gb2312', '-o', '@OUTPUT@'])
samples += {'external_flash/picture.png': executable('external_flash', 'main.cpp',
  cpp_args: '-DMONOPAGE_FLASH_FILE="@0@"'.format(flash_file.full_path()),
  link_depends: flash_file,
  dependencies: stage_dep)}
