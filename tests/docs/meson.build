root = meson.project_source_root()
pages = run_command('find', root, root / 'docs', root / 'docs/zh-CN', root / 'fonts', root / 'samples',
  '-maxdepth', '1', '-name', '*.md', check: true).stdout().strip().split('\n')

stm32_board = static_library('stm32-board', 'stm32_board.cpp', cpp_args: '-O0', dependencies: sim_dep)
link_arguments = [stm32_board, sim_library, common_library, monopage_library, '-lstb', '-lgif']
if get_option('b_sanitize') != 'none'
  link_arguments += '-fsanitize=' + get_option('b_sanitize')
endif

foreach page : pages
  test(page.replace(root + '/', ''), find_program('run_examples.sh'), suite: 'docs', timeout: 300,
    args: [monopage_command, page, link_arguments])
endforeach
test('call-maps', find_program('check_call_maps.sh'), suite: 'docs')
