# Finds the tests. Each folder here is one Boost.Test program, FOLDER_tests. Each of its .cpp files that has a suite, and each
# test_*.py, is one CTest test: reading/facade/eew.cpp is reading.facade.eew, with the labels reading and facade.
find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
# Debian's Python, since the stand-ins use its python3-wsproto.
find_program(DENBUN_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)

set(folders_without_tests bench fixtures fuzz slow support)  # fuzz/ adds its own.
set(folders_without_the_command validation reading formats alerts c)
# These take more than ten seconds in a release build. They have the label slow.
set(slow_tests "week|never_calm|_property|differential|follow.(dmdata|queues|outages)|conformance.(schemas|cases|nothing_lost)"
  "lossless.round_trip|python.(follow|package)|reference.(grid|tracker|gate|messages|archives)")
list(JOIN slow_tests | slow_tests)

# Tests are compiled without optimisation: they spend their time in the library, and this halves the build.
add_compile_options(-O0)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC denbun::bindings denbun_whole
  Boost::unit_test_framework Boost::dynamic_linking nlohmann_json::nlohmann_json LibXml2::LibXml2 ZLIB::ZLIB Iconv::Iconv)
target_precompile_headers(test_support PRIVATE support/support.hpp)
set_source_files_properties(support/support.cpp PROPERTIES COMPILE_DEFINITIONS
  "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";BINARY_DIR=\"${PROJECT_BINARY_DIR}\";REFERENCE_DIR=\"${DENBUN_REFERENCE_DIR}\"")
# By itself in the archive, so that a folder can have a main.cpp of its own.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Adds the test that stands at PATH, such as reading/facade/eew. The arguments of add_test follow.
function(denbun_test path)
  string(REPLACE / . name ${path})
  string(REPLACE / ";" labels ${path})
  list(POP_BACK labels)
  if(name MATCHES "${slow_tests}")
    list(APPEND labels slow)
  endif()
  set(environment "DENBUN=${PROJECT_BINARY_DIR}/denbun" "DENBUN_REFERENCE_DIR=${DENBUN_REFERENCE_DIR}"
    "PYTHONPATH=${PROJECT_BINARY_DIR}/python:${CMAKE_CURRENT_SOURCE_DIR}/command/follow" PYTHONDONTWRITEBYTECODE=1)
  add_test(NAME ${name} ${ARGN})
  set_tests_properties(${name} PROPERTIES
    LABELS "${labels}" ENVIRONMENT "${environment}" TIMEOUT ${DENBUN_TEST_TIMEOUT} SKIP_RETURN_CODE 77)
endfunction()

function(denbun_test_program folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${folder}/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE test_support)
  target_precompile_headers(${folder}_tests REUSE_FROM test_support)
  set_target_properties(${folder}_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 16)
  foreach(source IN LISTS sources)
    file(STRINGS ${source} opening REGEX "^BOOST_[A-Z]+_TEST_SUITE\\(" LIMIT_COUNT 1)
    if(opening MATCHES "\\(([a-z_0-9]+)")
      set(suite ${CMAKE_MATCH_1})
      cmake_path(REMOVE_EXTENSION source)
      denbun_test(${source} COMMAND ${folder}_tests --run_test=${suite})
    endif()
  endforeach()
endfunction()

function(denbun_python_tests folder)
  file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${folder}/test_*.py)
  foreach(script IN LISTS scripts)
    string(REGEX MATCH "^(.*)/test_([^/]*)\\.py$" matched ${script})
    denbun_test(${CMAKE_MATCH_1}/${CMAKE_MATCH_2} COMMAND "${DENBUN_TEST_PYTHON}" -m unittest test_${CMAKE_MATCH_2}
      WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${CMAKE_MATCH_1}")
  endforeach()
endfunction()

if(NOT DENBUN_BUILD_COMMAND)
  foreach(folder IN LISTS folders_without_the_command)
    denbun_test_program(${folder})
  endforeach()
  target_link_libraries(c_tests PRIVATE denbun::c)
  return()
endif()

file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
list(REMOVE_ITEM folders CMakeLists.txt ${folders_without_tests})
foreach(folder IN LISTS folders)
  denbun_test_program(${folder})
  denbun_python_tests(${folder})
endforeach()
target_link_libraries(c_tests PRIVATE denbun::c)
target_link_libraries(command_tests PRIVATE denbun_command_layer)

# The tests that are neither a suite nor a test_*.py.
set(here "${CMAKE_CURRENT_SOURCE_DIR}")
set(command "${PROJECT_BINARY_DIR}/denbun")
denbun_test(conformance/verdicts COMMAND "${DENBUN_TEST_PYTHON}" "${here}/conformance/verdicts.py"
  "${command}" 10000 "${here}/fixtures" "${DENBUN_REFERENCE_DIR}/jma/samples")
denbun_test(examples/links COMMAND "${DENBUN_TEST_PYTHON}" "${here}/examples/links.py")
denbun_test(reference/places COMMAND "${DENBUN_TEST_PYTHON}" "${here}/reference/places.py" "${command}" "${DENBUN_REFERENCE_DIR}")
denbun_test(reference/messages COMMAND "${DENBUN_TEST_PYTHON}" "${here}/reference/messages.py" "${command}" "${DENBUN_REFERENCE_DIR}")
denbun_test(reference/json_schema COMMAND "${here}/reference/json_schema.py"
  "${command}" "${DENBUN_REFERENCE_DIR}" "${PROJECT_BINARY_DIR}/dmdata/package/dist/jschema")
if(NOT DENBUN_STATIC_XERCES)
  denbun_test(command/cli/shared_xerces COMMAND ldd "${command}")
  set_tests_properties(command.cli.shared_xerces PROPERTIES PASS_REGULAR_EXPRESSION libxerces-c)
endif()

denbun_test(tools/round_trip COMMAND denbun-round-trip)
denbun_test(tools/layers COMMAND "${DENBUN_TEST_PYTHON}" "${here}/tools/layers.py" "${PROJECT_BINARY_DIR}")
set_tests_properties(tools.layers PROPERTIES DISABLED $<NOT:$<BOOL:${CMAKE_EXPORT_COMPILE_COMMANDS}>>)

# It declares the C API for itself, as a program that was built against the release has it.
add_executable(compatibility_c compatibility/c_binary.c)
target_link_libraries(compatibility_c PRIVATE denbun::c)
denbun_test(compatibility/c_binary COMMAND compatibility_c "${here}/fixtures/vtse41.xml")
denbun_test(compatibility/c_soname COMMAND "${CMAKE_COMMAND}" -E compare_files
  $<TARGET_FILE:denbun_c> $<TARGET_FILE_DIR:denbun_c>/libdenbun-c.so.1)
