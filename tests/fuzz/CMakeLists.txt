# One program holds every target. With DENBUN_BUILD_FUZZERS it runs under libFuzzer, as scripts/fuzz builds it;
# otherwise it replays files, and the suite gives it the seeds and the corpus.
find_package(nlohmann_json 3.11 REQUIRED)
find_package(LibXml2 REQUIRED)
file(GLOB targets CONFIGURE_DEPENDS targets/*.cpp)
add_executable(denbun-fuzz fuzz.cpp ${targets})
target_include_directories(denbun-fuzz PRIVATE ..)
target_link_libraries(denbun-fuzz PRIVATE
  denbun_command_layer denbun_c_layer denbun::bindings nlohmann_json::nlohmann_json LibXml2::LibXml2)
target_compile_definitions(denbun-fuzz PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
set_target_properties(denbun-fuzz PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

if(DENBUN_BUILD_FUZZERS)
  target_sources(denbun-fuzz PRIVATE libfuzzer.cpp)
  target_link_options(denbun-fuzz PRIVATE -fsanitize=fuzzer)
  return()
endif()
target_sources(denbun-fuzz PRIVATE replay.cpp)
target_compile_options(denbun-fuzz PRIVATE -O0)
foreach(source IN LISTS targets)
  get_filename_component(name "${source}" NAME_WE)
  add_test(NAME fuzz.${name} COMMAND bash -c [[rm -rf "$2" && "$0" "$2" "$2" && "$1" "$2" "$2"/*]]
    "${CMAKE_CURRENT_SOURCE_DIR}/seed" $<TARGET_FILE:denbun-fuzz> ${name})
  set_tests_properties(fuzz.${name} PROPERTIES LABELS fuzz TIMEOUT ${DENBUN_TEST_TIMEOUT})
endforeach()
