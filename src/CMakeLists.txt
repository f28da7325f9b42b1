# The layers in their order, and the libraries that are made of them.
include(../cmake/Layers.cmake)

find_package(XercesC 3.2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
set(denbun_dependencies XercesC::XercesC ZLIB::ZLIB Iconv::Iconv Threads::Threads)
set(export_only_the_api "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/library.map")

# What the first layer stands on.
add_library(denbun_base INTERFACE)
target_include_directories(denbun_base INTERFACE include)
target_link_libraries(denbun_base INTERFACE ${denbun_dependencies})

add_library(denbun_warnings INTERFACE)
target_compile_options(denbun_warnings INTERFACE -Wall -Wextra -Wconversion $<$<BOOL:${DENBUN_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 warns falsely inside std::string's operator+.
  target_compile_options(denbun_warnings INTERFACE -Wno-restrict)
endif()

add_subdirectory(validation)
denbun_library(denbun_validation validation denbun-validation $<TARGET_OBJECTS:denbun_validation_layer>)
if(BUILD_SHARED_LIBS)
  target_link_options(denbun_validation PRIVATE ${export_only_the_api})
endif()
if(DENBUN_VALIDATION_ONLY)
  return()
endif()

add_subdirectory(reading)
add_subdirectory(formats)
add_subdirectory(alerts)
# libdenbun has its own copy of the validation layer, so that -ldenbun is enough to link it.
set(library_objects
  $<TARGET_OBJECTS:denbun_validation_layer> $<TARGET_OBJECTS:denbun_generated> $<TARGET_OBJECTS:denbun_reading_layer>
  $<TARGET_OBJECTS:denbun_formats_layer> $<TARGET_OBJECTS:denbun_alerts_layer>)
denbun_library(denbun denbun denbun ${library_objects})

denbun_library(denbun_bindings bindings denbun-bindings $<TARGET_OBJECTS:denbun_bindings_api>)
target_include_directories(denbun_bindings SYSTEM PUBLIC
  $<BUILD_INTERFACE:${denbun_generated_dir}> $<BUILD_INTERFACE:${DENBUN_XSD_RUNTIME_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/denbun/generated>)
target_link_libraries(denbun_bindings PUBLIC denbun XercesC::XercesC)

# libdenbun with its internals, for the later layers and the tests.
add_library(denbun_whole INTERFACE)
target_link_libraries(denbun_whole INTERFACE denbun denbun_alerts_layer)

if(BUILD_SHARED_LIBS)
  # libdenbun.so hides the internals, so whatever needs them takes them from an archive.
  target_link_options(denbun PRIVATE ${export_only_the_api})
  add_library(denbun_hidden STATIC ${library_objects})
  target_link_libraries(denbun_hidden PRIVATE ${denbun_dependencies})
  target_link_libraries(denbun_whole INTERFACE denbun_hidden)
  # The generated classes are the API of the bindings, so that library has them all.
  target_sources(denbun_bindings PRIVATE $<TARGET_OBJECTS:denbun_generated>)
  target_link_libraries(denbun_bindings PRIVATE $<BUILD_INTERFACE:denbun_hidden>)
  set_target_properties(denbun_bindings PROPERTIES INSTALL_RPATH $ORIGIN)
endif()

add_subdirectory(display)
if(DENBUN_BUILD_COMMAND)
  add_subdirectory(command)
endif()
add_subdirectory(c)
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(python)
endif()
