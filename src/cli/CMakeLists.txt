find_package(CLI11 2.1 REQUIRED)
find_package(LibArchive REQUIRED)
find_library(DENBUN_UTF8PROC_LIBRARY utf8proc REQUIRED DOC "Debian: libutf8proc-dev")

# All of the command but its arguments and `main`, so that the fuzzers can link it too.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/cli/(main|arguments)\\.cpp$")
add_library(denbun_cli OBJECT ${sources})
target_link_libraries(denbun_cli PRIVATE denbun_follow denbun_map denbun_internal denbun_warnings "${DENBUN_UTF8PROC_LIBRARY}")
denbun_use_library(denbun_cli DENBUN_LIBARCHIVE "${LibArchive_LIBRARY}")

add_executable(denbun_command main.cpp arguments.cpp)
if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH libraries "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  set_target_properties(denbun_command PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
endif()
# denbun is named here to come before a static Xerces. After it, the linker would take the shared one too.
target_link_libraries(denbun_command PRIVATE denbun_cli denbun_follow denbun denbun_whole)
if(DENBUN_STATIC_XERCES AND NOT BUILD_SHARED_LIBS)
  denbun_link_xerces_statically(denbun_command)
endif()
target_link_libraries(denbun_command PRIVATE denbun_internal denbun_warnings CLI11::CLI11)
# It runs once, and its templates are slow to optimise.
set_source_files_properties(arguments.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O1> SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(denbun_command PROPERTIES OUTPUT_NAME denbun RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
