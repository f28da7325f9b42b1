# Always shared, since other languages load it at run time.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(denbun_c SHARED ${sources})
add_library(denbun::c ALIAS denbun_c)
target_link_libraries(denbun_c PRIVATE denbun_whole denbun_internal denbun_warnings)
target_include_directories(denbun_c PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(denbun_c PRIVATE "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/c-library.map")
set_target_properties(denbun_c PROPERTIES OUTPUT_NAME denbun-c EXPORT_NAME c VERSION ${PROJECT_VERSION} SOVERSION 1)
if(BUILD_SHARED_LIBS)
  set_target_properties(denbun_c PROPERTIES INSTALL_RPATH $ORIGIN)
endif()
