fmt_dep = dependency('fmt', include_type: 'system')
stb_dep = dependency('stb', include_type: 'system')
tools_include = include_directories('.')

subdir('common')
subdir('sim')
subdir('convert')
subdir('convert/font')
subdir('cli')
if standalone
  subdir('manual')
endif
