find_package(benchmark REQUIRED)
find_package(LibXml2 REQUIRED)
find_package(pugixml REQUIRED)

add_executable(denbun-speed speed.cpp)
target_link_libraries(denbun-speed PRIVATE denbun benchmark::benchmark LibXml2::LibXml2 pugixml::pugixml)
add_executable(denbun-memory memory.cpp)
target_link_libraries(denbun-memory PRIVATE denbun)
set_target_properties(denbun-speed denbun-memory PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
