# Configure with Clang and -fsanitize=fuzzer-no-link,address,undefined in CMAKE_CXX_FLAGS, as scripts/fuzz does.
foreach(name accept parse_xml parse_code repair splitter iso6709 code_table)
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE denbun::bindings denbun_internal)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
endforeach()
