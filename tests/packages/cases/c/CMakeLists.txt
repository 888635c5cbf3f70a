cmake_minimum_required(VERSION 3.20)
project(screen C)

include(FetchContent)
FetchContent_Declare(monopage GIT_REPOSITORY "${MONOPAGE_URL}" GIT_TAG release)
FetchContent_MakeAvailable(monopage)

add_executable(screen src/main.c)
target_link_libraries(screen PRIVATE monopage::monopage)
monopage_add_font(screen ui_font.h --scan=src --format monopage-c)
monopage_add_image(screen logo.h logo.pbm --format monopage-c)
