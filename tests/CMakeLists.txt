find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)

# Tests are compiled without optimisation: they spend their time in the library, and this halves the build.
add_compile_options(-O0)

add_library(test_support STATIC support/support.cpp support/shell.cpp)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC
  denbun::bindings Boost::unit_test_framework Boost::dynamic_linking nlohmann_json::nlohmann_json LibXml2::LibXml2 ZLIB::ZLIB
  Iconv::Iconv)
target_precompile_headers(test_support PRIVATE support/support.hpp)
set_source_files_properties(support/support.cpp PROPERTIES COMPILE_DEFINITIONS
  "SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";BINARY_DIR=\"${PROJECT_BINARY_DIR}\";REFERENCE_DIR=\"${DENBUN_REFERENCE_DIR}\"")

# Makes PROGRAM_tests of the files in the folders that follow MAIN. Each file is one CTest test, FOLDER.FILE, whose
# Boost.Test suite has the file's name. The folders have the names of those in src/.
function(denbun_tests program main)
  add_executable(${program}_tests support/${main}.cpp)
  target_link_libraries(${program}_tests PRIVATE test_support)
  target_precompile_headers(${program}_tests REUSE_FROM test_support)
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(${program}_tests PRIVATE ${sources})
    foreach(source IN LISTS sources)
      get_filename_component(suite "${source}" NAME_WE)
      if(suite STREQUAL types) # Checked by the compiler alone.
        continue()
      endif()
      add_test(NAME ${folder}.${suite} COMMAND ${program}_tests --run_test=${suite}_suite)
      set_tests_properties(${folder}.${suite} PROPERTIES LABELS "${folder};${program}" SKIP_RETURN_CODE 77)
    endforeach()
  endforeach()
endfunction()

denbun_tests(unit main api bindings c code_tables code_telegram facade input json model places rules tracker xml)
target_link_libraries(unit_tests PRIVATE denbun::c)
# The tests of the fast validator call it directly, and the shared libraries hide it.
target_include_directories(unit_tests PRIVATE ../src)
if(BUILD_SHARED_LIBS)
  # The generated classes come from the bindings' library, and must not be defined twice.
  target_link_libraries(unit_tests PRIVATE denbun_reader)
  target_sources(unit_tests PRIVATE "$<FILTER:$<TARGET_OBJECTS:denbun_generated>,INCLUDE,/(fill|tables)\\.cpp>")
endif()
denbun_tests(reference reference_main reference)
if(DENBUN_BUILD_COMMAND)
  denbun_tests(command main cli examples map show tools)
  denbun_tests(conformance main conformance)
  denbun_tests(compatibility main compatibility)
  denbun_tests(follow main follow)
  target_link_libraries(follow_tests PRIVATE denbun_follow denbun_whole denbun_internal)
  if(NOT DENBUN_STATIC_XERCES)
    add_test(NAME cli.shared_xerces COMMAND ldd $<TARGET_FILE:denbun_command>)
    set_tests_properties(cli.shared_xerces PROPERTIES LABELS "cli;command" PASS_REGULAR_EXPRESSION libxerces-c)
  endif()
  # Debian's Python, since the stand-ins use its python3-wsproto.
  find_program(DENBUN_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
  foreach(topic jma dmdata output store never_calm queues monitoring)
    add_test(NAME follow.${topic} COMMAND "${DENBUN_TEST_PYTHON}" -B -m unittest test_${topic}
      WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/follow")
    set_tests_properties(follow.${topic} PROPERTIES LABELS follow
      ENVIRONMENT "DENBUN=${PROJECT_BINARY_DIR}/denbun;DENBUN_REFERENCE_DIR=${DENBUN_REFERENCE_DIR}")
  endforeach()
  add_test(NAME reference.places COMMAND "${DENBUN_TEST_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/reference/places.py"
    "${PROJECT_BINARY_DIR}/denbun" "${DENBUN_REFERENCE_DIR}")
  set_tests_properties(reference.places PROPERTIES LABELS reference SKIP_RETURN_CODE 77)
  foreach(topic package follow)
    add_test(NAME compatibility.python_${topic} COMMAND "${DENBUN_TEST_PYTHON}" -B -m unittest test_${topic}
      WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/compatibility/python")
    set_tests_properties(compatibility.python_${topic} PROPERTIES LABELS compatibility ENVIRONMENT
      "PYTHONPATH=${PROJECT_BINARY_DIR}/python:${CMAKE_CURRENT_SOURCE_DIR}/follow;DENBUN=${PROJECT_BINARY_DIR}/denbun")
  endforeach()
  # It declares the C API for itself, as a program that was built against the release has it.
  add_executable(compatibility_c compatibility/c_binary.c)
  target_link_libraries(compatibility_c PRIVATE denbun::c)
  add_test(NAME compatibility.c_binary COMMAND compatibility_c "${CMAKE_CURRENT_SOURCE_DIR}/fixtures/vtse41.xml")
  add_test(NAME compatibility.c_soname COMMAND "${CMAKE_COMMAND}" -E compare_files
    $<TARGET_FILE:denbun_c> $<TARGET_FILE_DIR:denbun_c>/libdenbun-c.so.1)
  set_tests_properties(compatibility.c_binary compatibility.c_soname PROPERTIES LABELS compatibility)
  foreach(topic command round_trip)
    add_test(NAME lossless.${topic} COMMAND "${DENBUN_TEST_PYTHON}" -B -m unittest test_${topic}
      WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/lossless")
    set_tests_properties(lossless.${topic} PROPERTIES LABELS lossless
      ENVIRONMENT "DENBUN=${PROJECT_BINARY_DIR}/denbun;DENBUN_REFERENCE_DIR=${DENBUN_REFERENCE_DIR}")
  endforeach()
  add_test(NAME map.drawing COMMAND "${DENBUN_TEST_PYTHON}" -B -m unittest test_drawing
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/map")
  set_tests_properties(map.drawing PROPERTIES LABELS map
    ENVIRONMENT "DENBUN=${PROJECT_BINARY_DIR}/denbun;DENBUN_REFERENCE_DIR=${DENBUN_REFERENCE_DIR}")
  add_test(NAME python.verdicts COMMAND "${DENBUN_TEST_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/conformance/verdicts.py"
    "${PROJECT_BINARY_DIR}/denbun" 10000 "${CMAKE_CURRENT_SOURCE_DIR}/fixtures" "${DENBUN_REFERENCE_DIR}/jma/samples")
  set_tests_properties(python.verdicts PROPERTIES LABELS python ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
  add_test(NAME python.package COMMAND "${DENBUN_TEST_PYTHON}" -B -m unittest discover -s "${CMAKE_CURRENT_SOURCE_DIR}/python")
  set_tests_properties(python.package PROPERTIES LABELS python ENVIRONMENT
    "PYTHONPATH=${PROJECT_BINARY_DIR}/python;DENBUN=${PROJECT_BINARY_DIR}/denbun;DENBUN_REFERENCE_DIR=${DENBUN_REFERENCE_DIR}")
endif()

add_test(NAME reference.json_schema COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/reference/json_schema.py"
  "${PROJECT_BINARY_DIR}/denbun" "${DENBUN_REFERENCE_DIR}" "${PROJECT_BINARY_DIR}/dmdata/package/dist/jschema")
set_tests_properties(reference.json_schema PROPERTIES LABELS reference SKIP_RETURN_CODE 77)

add_test(NAME examples.links COMMAND python3 -B "${CMAKE_CURRENT_SOURCE_DIR}/examples/links.py")
set_tests_properties(examples.links PROPERTIES LABELS examples)
