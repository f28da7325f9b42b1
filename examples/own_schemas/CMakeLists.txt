# A project that builds denbun from other schemas than its own, such as JMA's newest:
#   cmake -B build -DDENBUN_REPOSITORY=where/you/keep/denbun -DSCHEMAS=jmaxml.zip && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(own_schemas LANGUAGES CXX)

set(DENBUN_REPOSITORY "" CACHE STRING "The URL or path of denbun's repository")
set(SCHEMAS "" CACHE FILEPATH "JMA's zip of schemas, or a folder of them")
set(DENBUN_XSD_DIR "${SCHEMAS}")

include(FetchContent)
FetchContent_Declare(denbun GIT_REPOSITORY "${DENBUN_REPOSITORY}" GIT_TAG main)
FetchContent_MakeAvailable(denbun)

add_executable(new_element new_element.cpp)
target_link_libraries(new_element PRIVATE denbun::bindings)
