find_package(XercesC 3.2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
find_path(DENBUN_RAPIDJSON_DIR rapidjson/writer.h REQUIRED DOC "RapidJSON's headers (Debian: rapidjson-dev)")

# What every part of the project is compiled with.
add_library(denbun_internal INTERFACE)
target_include_directories(denbun_internal INTERFACE . include)
target_include_directories(denbun_internal SYSTEM INTERFACE
  "${denbun_generated_dir}" "${DENBUN_XSD_RUNTIME_DIR}" "${DENBUN_RAPIDJSON_DIR}")
set(dependencies XercesC::XercesC ZLIB::ZLIB Iconv::Iconv Threads::Threads)
target_link_libraries(denbun_internal INTERFACE ${dependencies})

add_library(denbun_warnings INTERFACE)
target_compile_options(denbun_warnings INTERFACE -Wall -Wextra -Wconversion $<$<BOOL:${DENBUN_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 warns falsely inside std::string's operator+.
  target_compile_options(denbun_warnings INTERFACE -Wno-restrict)
endif()

function(denbun_embed function pattern)
  file(GLOB files CONFIGURE_DEPENDS "${pattern}")
  add_custom_command(OUTPUT ${function}.cpp
    COMMAND "${CMAKE_COMMAND}" -DFUNCTION=${function} "-DPATTERN=${pattern}" -DOUTPUT=${function}.cpp
            -P "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake"
    DEPENDS ${files} "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake" VERBATIM)
endfunction()
denbun_embed(schemas "${denbun_xsd_dir}/*.xsd")
denbun_embed(geography "${PROJECT_SOURCE_DIR}/geography/*.tsv")
denbun_embed(code_tables "${PROJECT_SOURCE_DIR}/codetables/*.tsv")

function(denbun_objects name)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(${name} OBJECT ${sources})
  target_link_libraries(${name} PRIVATE denbun_internal denbun_warnings)
  set_target_properties(${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Bytes to a validated tree; that tree to the model and on; that tree to the public bindings.
denbun_objects(denbun_reader support markup input xml bindings)
denbun_objects(denbun_meaning model facade code_telegram code_tables geography rules tracker places wording json lossless api)
denbun_objects(denbun_bindings_api bindings/api)
target_sources(denbun_reader PRIVATE schemas.cpp)
target_sources(denbun_meaning PRIVATE code_tables.cpp geography.cpp)
# In a larger unit, the compiler stops inlining the steps of the fast validator, which then takes 1.7 times as long.
set_source_files_properties(xml/accept.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(api/version.cpp PROPERTIES COMPILE_DEFINITIONS DENBUN_VERSION="${PROJECT_VERSION}")

file(GLOB generated_sources CONFIGURE_DEPENDS "${denbun_generated_dir}/*.cpp")
add_library(denbun_generated OBJECT ${generated_sources})
target_link_libraries(denbun_generated PRIVATE denbun_internal)
target_compile_options(denbun_generated PRIVATE -w -fno-semantic-interposition)
set_target_properties(denbun_generated PROPERTIES POSITION_INDEPENDENT_CODE ON)
# The generated classes are the API of denbun::bindings; the code that fills them is not.
set_source_files_properties("${denbun_generated_dir}/fill.cpp" "${denbun_generated_dir}/tables.cpp"
  PROPERTIES COMPILE_OPTIONS -fvisibility=hidden)

set(core $<TARGET_OBJECTS:denbun_reader> $<TARGET_OBJECTS:denbun_generated>)
add_library(denbun ${core} $<TARGET_OBJECTS:denbun_meaning>)
add_library(denbun_bindings $<TARGET_OBJECTS:denbun_bindings_api>)
add_library(denbun::denbun ALIAS denbun)
add_library(denbun::bindings ALIAS denbun_bindings)

target_compile_features(denbun PUBLIC cxx_std_20)
target_include_directories(denbun PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(denbun PRIVATE ${dependencies})

target_include_directories(denbun_bindings SYSTEM PUBLIC
  $<BUILD_INTERFACE:${denbun_generated_dir}> $<BUILD_INTERFACE:${DENBUN_XSD_RUNTIME_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/denbun/generated>)
target_link_libraries(denbun_bindings PUBLIC denbun XercesC::XercesC PRIVATE ZLIB::ZLIB Iconv::Iconv)

set_target_properties(denbun denbun_bindings PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR} LINKER_LANGUAGE CXX)
set_target_properties(denbun_bindings PROPERTIES OUTPUT_NAME denbun-bindings EXPORT_NAME bindings)

if(BUILD_SHARED_LIBS)
  # libdenbun.so hides the reader and the generated classes, so the bindings carry their own copy.
  target_sources(denbun_bindings PRIVATE ${core})
  target_link_options(denbun PRIVATE "LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/library.map")
  set_target_properties(denbun_bindings PROPERTIES INSTALL_RPATH $ORIGIN)
endif()

# The library with its internals, for the command and the C API. A shared library hides them, so they come from an archive.
add_library(denbun_whole INTERFACE)
target_link_libraries(denbun_whole INTERFACE denbun)
if(BUILD_SHARED_LIBS)
  add_library(denbun_hidden STATIC ${core} $<TARGET_OBJECTS:denbun_meaning>)
  target_link_libraries(denbun_hidden PRIVATE ${dependencies})
  target_link_libraries(denbun_whole INTERFACE denbun_hidden)
endif()
