# The functions with which each folder of src/ declares its layer. docs/architecture.md describes the layers.

# Makes the objects NAME of the sources that follow, compiled as every part of the project is.
function(denbun_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_link_libraries(${name} PRIVATE denbun_warnings)
  target_compile_options(${name} PRIVATE $<$<BOOL:${DENBUN_COVERAGE}>:--coverage>)
  set_target_properties(${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# denbun_layer(NAME ON target [WITHOUT regex])
# Makes denbun_NAME_layer of the sources in and under the current folder. It sees its own headers and what the target ON
# sees, so a file that includes a header of a later layer does not compile.
function(denbun_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "ON;WITHOUT" "")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
  if(layer_WITHOUT)
    list(FILTER sources EXCLUDE REGEX "${layer_WITHOUT}")
  endif()
  denbun_objects(denbun_${name}_layer ${sources})
  target_include_directories(denbun_${name}_layer PUBLIC .)
  target_link_libraries(denbun_${name}_layer PUBLIC ${layer_ON})
endfunction()

# Adds to TARGET the function denbun::embedded::FUNCTION(), which returns the files that match PATTERN.
function(denbun_embed target function pattern)
  file(GLOB files CONFIGURE_DEPENDS "${pattern}")
  add_custom_command(OUTPUT ${function}.cpp
    COMMAND "${CMAKE_COMMAND}" -DFUNCTION=${function} "-DPATTERN=${pattern}" -DOUTPUT=${function}.cpp
            -P "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake"
    DEPENDS ${files} "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake" VERBATIM)
  target_sources(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
endfunction()

# Makes a library for users of the objects that follow: the target TARGET, which they know as denbun::NAME, in the file
# libFILE.
function(denbun_library target name file)
  add_library(${target} ${ARGN})
  add_library(denbun::${name} ALIAS ${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${target} PRIVATE ${denbun_dependencies})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${file} LINKER_LANGUAGE CXX
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
endfunction()
