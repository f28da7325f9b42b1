# The command, with its live sources and its store.
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(CURL REQUIRED)
find_package(LibArchive REQUIRED)
find_package(SQLite3 REQUIRED)
find_library(DENBUN_UTF8PROC_LIBRARY utf8proc REQUIRED DOC "Debian: libutf8proc-dev")

# All but the arguments and `main`, so that the tests and the fuzzers can link it too.
denbun_layer(command ON denbun_display WITHOUT "^cli/(main|arguments)\\.cpp$")
target_link_libraries(denbun_command_layer PUBLIC
  Boost::headers CURL::libcurl LibArchive::LibArchive SQLite::SQLite3 "${DENBUN_UTF8PROC_LIBRARY}")
# These two run once or wait on the network, and their templates are slow to optimise.
set_source_files_properties(cli/arguments.cpp follow/net/websocket.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O1> SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(denbun_command cli/main.cpp cli/arguments.cpp)
set_target_properties(denbun_command PROPERTIES OUTPUT_NAME denbun RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# The archives are named here to come before a static Xerces. After it, the linker would take the shared one too.
target_link_libraries(denbun_command PRIVATE denbun_command_layer denbun_display denbun denbun_warnings CLI11::CLI11)
if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH libraries "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  set_target_properties(denbun_command PROPERTIES INSTALL_RPATH "$ORIGIN/${libraries}")
elseif(DENBUN_STATIC_XERCES)
  # Debian's static Xerces needs ICU and libcurl after it.
  find_library(DENBUN_STATIC_XERCES_LIBRARY libxerces-c.a REQUIRED)
  find_library(DENBUN_ICU_LIBRARY icuuc REQUIRED)
  target_link_libraries(denbun_command PRIVATE
    "${DENBUN_STATIC_XERCES_LIBRARY}" "${DENBUN_ICU_LIBRARY}" CURL::libcurl -Wl,--as-needed)
endif()
