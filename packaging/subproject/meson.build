# What a parent project takes with `get_variable`: `command`, `font_command` and `image_command`.
if with_tools and not meson.is_cross_build()
  command = monopage_command
else
  command = find_program('monopage', native: true, required: false, version: meson.project_version())
  shell = find_program('sh', native: true, required: false)
  if not command.found() and shell.found()
    # Built only if something uses it, so the library alone still needs no dependency.
    command = custom_target('command', depfile: 'command.d', console: true,
      output: build_machine.system() == 'windows' ? 'monopage.exe' : 'monopage',
      command: [shell, files('../build_command.sh'), '@OUTPUT@', '@DEPFILE@'])
  endif
endif

font_command = [command, 'font', '--output', '@OUTPUT@', '--depfile', '@DEPFILE@']
image_command = [command, 'image', '@INPUT@', '--output', '@OUTPUT@']
