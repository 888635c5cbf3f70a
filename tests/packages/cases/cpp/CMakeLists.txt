cmake_minimum_required(VERSION 3.20)
project(screen CXX)

include(FetchContent)
FetchContent_Declare(monopage GIT_REPOSITORY "${MONOPAGE_URL}" GIT_TAG release)
FetchContent_MakeAvailable(monopage)

add_executable(screen src/main.cpp)
target_link_libraries(screen PRIVATE monopage::monopage)
monopage_add_font(screen ui_font.hpp --scan src)
monopage_add_image(screen logo.hpp logo.pbm)

# Words that look like a list or a path stay as they are.
monopage_add_font(screen fonts/words.hpp --text "温;度" --text src --font gb16)
