# Fonts and pictures that are made during the build, and remade when their inputs change.
#
#   monopage_add_font(TARGET OUTPUT OPTION...)
#   monopage_add_image(TARGET OUTPUT PICTURE... OPTION...)
#
# OUTPUT is a header that TARGET can then include. The options are those of `monopage font` and
# `monopage image`, and their paths start at the calling folder.
include_guard(GLOBAL)
cmake_policy(VERSION 3.20)

set(MONOPAGE_COMMAND "" CACHE FILEPATH
  "The monopage command; by default an installed one of this version, or else one built here")

# Sets `command`, and `command_target` if it has to be built.
function(_monopage_find_command)
  set(command_target "" PARENT_SCOPE)
  if(MONOPAGE_COMMAND)
    set(command "${MONOPAGE_COMMAND}" PARENT_SCOPE)
    return()
  endif()

  get_filename_component(root "${CMAKE_CURRENT_FUNCTION_LIST_DIR}" DIRECTORY)
  file(READ "${root}/library.json" manifest)
  string(JSON version GET "${manifest}" version)
  find_program(MONOPAGE_INSTALLED monopage NO_CMAKE_FIND_ROOT_PATH)
  set(installed "${MONOPAGE_INSTALLED}")
  unset(MONOPAGE_INSTALLED CACHE)
  if(installed)
    execute_process(COMMAND "${installed}" --version
      OUTPUT_VARIABLE answer OUTPUT_STRIP_TRAILING_WHITESPACE)
    if(answer STREQUAL "monopage ${version}")
      set(command "${installed}" PARENT_SCOPE)
      return()
    endif()
  endif()

  set(built "${CMAKE_BINARY_DIR}/monopage-command/monopage")
  if(CMAKE_HOST_WIN32)
    string(APPEND built .exe)
  endif()
  if(NOT TARGET monopage_command)
    message(STATUS "monopage ${version} is not installed, so the command will be built")
    file(MAKE_DIRECTORY "${CMAKE_BINARY_DIR}/monopage-command")
    add_custom_command(OUTPUT "${built}" DEPFILE "${built}.d"
      COMMAND sh "${root}/packaging/build_command.sh" "${built}" "${built}.d"
      COMMENT "Building the monopage command" USES_TERMINAL VERBATIM)
    add_custom_target(monopage_command DEPENDS "${built}")
  endif()
  set(command "${built}" PARENT_SCOPE)
  set(command_target monopage_command PARENT_SCOPE)
endfunction()

function(_monopage_add_asset kind target name words)
  _monopage_find_command()
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/monopage-assets/${target}")
  set(output "${folder}/${name}")
  get_filename_component(output_folder "${output}" DIRECTORY)
  file(MAKE_DIRECTORY "${output_folder}")

  # CMake reads a depfile's paths from the build folder, so the command is given whole ones.
  set(arguments "")
  set(pictures "")
  set(option "")
  foreach(word IN LISTS words)
    if(word MATCHES "^(--(scan|text-file|font))=(.*)")
      list(APPEND arguments "${CMAKE_MATCH_1}")
      set(option "${CMAKE_MATCH_1}")
      set(word "${CMAKE_MATCH_3}")
    elseif(word MATCHES "^-")
      set(option "${word}")
    endif()
    get_filename_component(path "${word}" ABSOLUTE)
    string(REGEX REPLACE ":[0-9]+$" "" font_file "${path}")
    if(option STREQUAL "")
      list(APPEND pictures "${path}")
      set(word "${path}")
    elseif(word STREQUAL option)
      # The option itself
    elseif(option MATCHES "^--(scan|text-file)$" OR (option STREQUAL "--font" AND EXISTS "${font_file}"))
      set(word "${path}")
    endif()
    string(REPLACE ";" "$<SEMICOLON>" word "${word}")
    list(APPEND arguments "${word}")
  endforeach()

  set(depfile "")
  if(kind STREQUAL font)
    list(APPEND arguments --depfile "${output}.d")
    set(depfile DEPFILE "${output}.d")
  endif()
  add_custom_command(OUTPUT "${output}" ${depfile} DEPENDS "${command}" ${command_target} ${pictures}
    COMMAND "${command}" ${kind} ${arguments} --output "${output}"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" COMMENT "Making ${name}" VERBATIM)

  # A rule belongs to one folder, and TARGET may come from another.
  string(MAKE_C_IDENTIFIER "${target}_${name}" maker)
  add_custom_target(${maker} DEPENDS "${output}")
  add_dependencies(${target} ${maker})
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()

function(monopage_add_font target name)
  cmake_parse_arguments(PARSE_ARGV 2 given "" "" "")
  _monopage_add_asset(font ${target} "${name}" "${given_UNPARSED_ARGUMENTS}")
endfunction()

function(monopage_add_image target name)
  cmake_parse_arguments(PARSE_ARGV 2 given "" "" "")
  _monopage_add_asset(image ${target} "${name}" "${given_UNPARSED_ARGUMENTS}")
endfunction()
