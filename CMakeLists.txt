cmake_minimum_required(VERSION 3.25)
project(denbun VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "Validates and reads JMA's earthquake, tsunami and volcano telegrams")

option(DENBUN_BUILD_COMMAND "Build the denbun command" ${PROJECT_IS_TOP_LEVEL})
option(DENBUN_BUILD_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(DENBUN_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(DENBUN_BUILD_FUZZERS "Build the libFuzzer targets (Clang)" OFF)
option(DENBUN_INSTALL "Add the install and packaging rules" ${PROJECT_IS_TOP_LEVEL})
option(DENBUN_WERROR "Treat warnings in src/ as errors" OFF)
set(DENBUN_XSD_DIR "" CACHE PATH "Build from this folder of schemas, such as JMA's own, instead of xsd/")
set(DENBUN_REFERENCE_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH "Reference material for the conformance tests")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

include(GNUInstallDirs)
include(cmake/Bindings.cmake)

add_subdirectory(src)
if(DENBUN_BUILD_COMMAND)
  add_subdirectory(src/cli)
endif()
