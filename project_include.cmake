# ESP-IDF reads this before any component's CMakeLists.txt. The library alone needs no new CMake.
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.20)
  include("${CMAKE_CURRENT_LIST_DIR}/cmake/assets.cmake")
endif()
