set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_CXX_COMPILER avr-g++)
set(CMAKE_CXX_FLAGS_INIT "-mmcu=atmega328p -std=gnu++11 -Os")
set(CMAKE_EXE_LINKER_FLAGS_INIT -Wl,--gc-sections)
