# The C API. It is always shared, since other languages load it at run time.
denbun_layer(c ON denbun_display)
set_target_properties(denbun_c_layer PROPERTIES CXX_VISIBILITY_PRESET default)  # c-library.map chooses the exports.

add_library(denbun_c SHARED $<TARGET_OBJECTS:denbun_c_layer>)
add_library(denbun::c ALIAS denbun_c)
target_link_libraries(denbun_c PRIVATE denbun_display)
target_include_directories(denbun_c PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(denbun_c PRIVATE "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/c-library.map")
set_target_properties(denbun_c PROPERTIES OUTPUT_NAME denbun-c EXPORT_NAME c VERSION ${PROJECT_VERSION} SOVERSION 1)
if(BUILD_SHARED_LIBS)
  set_target_properties(denbun_c PROPERTIES INSTALL_RPATH $ORIGIN)
endif()
