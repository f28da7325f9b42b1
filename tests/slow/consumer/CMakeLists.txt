# A user's project. tests/slow/linking puts the examples beside it.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES C CXX)

if(DENBUN_URL)
  include(FetchContent)
  FetchContent_Declare(denbun GIT_REPOSITORY ${DENBUN_URL} GIT_TAG main)
  FetchContent_MakeAvailable(denbun)
else()
  find_package(denbun 1.0 REQUIRED)
endif()

add_executable(read read.cpp)
target_link_libraries(read PRIVATE denbun::denbun)
add_executable(bindings bindings.cpp)
target_link_libraries(bindings PRIVATE denbun::bindings)
add_executable(situation situation.c)
target_link_libraries(situation PRIVATE denbun::c)
