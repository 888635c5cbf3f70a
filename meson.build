project('monopage', 'cpp',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: ['cpp_std=c++20', 'warning_level=2', 'default_library=static'])

cpp = meson.get_compiler('cpp')
strict_warnings = ['-Wall', '-Wextra', '-Wconversion', '-Wshadow']
add_project_arguments(cpp.get_supported_arguments(strict_warnings), language: 'cpp')

subdir('src')

embedded = meson.is_subproject() or meson.is_cross_build()
if get_option('tools').disable_auto_if(embedded).allowed()
  subdir('fonts')
  subdir('tools')
  subdir('samples')
  if get_option('tests').enabled()
    subdir('samples/mcs51')
    subdir('tests')
  endif
endif
