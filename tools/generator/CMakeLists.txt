# The generator is a project of its own, since it must run before the library can be configured.
cmake_minimum_required(VERSION 3.25)
project(denbun-generator LANGUAGES CXX)
find_package(XercesC 3.2 REQUIRED)

# The part of the validation layer that describes schemas. It needs no generated code.
set(borrowed markup/scanner.cpp support/text.cpp xml/content_model.cpp xml/grammar_pool.cpp xml/loaded_models.cpp
  xml/loaded_types.cpp xml/xerces.cpp)
list(TRANSFORM borrowed PREPEND ../../src/validation/)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)

add_executable(denbun-generator ${sources} ${borrowed})
target_include_directories(denbun-generator PRIVATE ../../src/validation ../../src/include)
target_compile_features(denbun-generator PRIVATE cxx_std_20)
target_link_libraries(denbun-generator PRIVATE XercesC::XercesC)
# $<1:...> keeps a generator of several configurations from adding a folder.
set_target_properties(denbun-generator PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6 RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}>")
