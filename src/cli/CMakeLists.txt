find_package(CLI11 2.1 REQUIRED)
find_package(LibArchive REQUIRED)
find_library(DENBUN_UTF8PROC_LIBRARY utf8proc REQUIRED DOC "Debian: libutf8proc-dev")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(denbun_command ${sources})
if(BUILD_SHARED_LIBS)
  target_sources(denbun_command PRIVATE ../support/text.cpp ../input/gzip.cpp ../input/encoding.cpp)
  file(RELATIVE_PATH libraries "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  set_target_properties(denbun_command PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
endif()
target_link_libraries(denbun_command PRIVATE
  denbun denbun_internal denbun_warnings CLI11::CLI11 LibArchive::LibArchive "${DENBUN_UTF8PROC_LIBRARY}")
set_target_properties(denbun_command PROPERTIES OUTPUT_NAME denbun RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
