# The live sources and the store. They are the command's, and no part of the libraries.
find_package(CURL REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(LibArchive REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(denbun_follow OBJECT ${sources})
target_link_libraries(denbun_follow PRIVATE denbun_show denbun_internal denbun_warnings)
target_include_directories(denbun_follow SYSTEM PUBLIC
  ${LibArchive_INCLUDE_DIRS} ${CURL_INCLUDE_DIRS} ${SQLite3_INCLUDE_DIRS} ${Boost_INCLUDE_DIRS})
denbun_use_library(denbun_follow DENBUN_LIBARCHIVE "${LibArchive_LIBRARY}")
denbun_use_library(denbun_follow DENBUN_LIBCURL "${CURL_LIBRARIES}")
denbun_use_library(denbun_follow DENBUN_LIBSQLITE "${SQLite3_LIBRARY}")
# It waits on the network, and its templates are slow to optimise.
set_source_files_properties(net/websocket.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1> SKIP_UNITY_BUILD_INCLUSION ON)
