project('monopage', 'cpp',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>=0.63',
  default_options: ['cpp_std=c++20', 'warning_level=2', 'default_library=static'])

cpp = meson.get_compiler('cpp')
extra_warnings = ['-Wconversion', '-Wshadow']
strict_warnings = ['-Wall', '-Wextra'] + extra_warnings

# A subproject installs nothing, and is not made to fail by its parent's -Werror.
standalone = not meson.is_subproject()
if standalone
  add_project_arguments(cpp.get_supported_arguments(extra_warnings), language: 'cpp')
endif

subdir('src')

with_tools = get_option('tools').disable_auto_if(not standalone or meson.is_cross_build()).allowed()
if with_tools
  subdir('fonts')
  subdir('tools')
endif

if not standalone
  subdir('packaging/subproject')
else
  subdir('packaging')
  if with_tools and meson.can_run_host_binaries()
    subdir('samples')
    if get_option('tests').enabled()
      subdir('samples/mcs51')
      subdir('tests')
    endif
  endif
endif
