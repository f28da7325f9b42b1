add_executable(denbun-schema-diff schema_diff/main.cpp schema_diff/describe.cpp schema_diff/judge.cpp)
target_link_libraries(denbun-schema-diff PRIVATE denbun_validation_layer denbun_warnings)
set_target_properties(denbun-schema-diff PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT DENBUN_BUILD_TESTS)
  return()
endif()

# scripts/generate-bindings builds the generator. This target only lets the compiler's warnings see it.
file(GLOB generator_sources CONFIGURE_DEPENDS generator/*.cpp)
add_library(denbun_generator_sources OBJECT ${generator_sources})
target_link_libraries(denbun_generator_sources PRIVATE denbun_validation_layer denbun_warnings)

# It takes the bindings without the facade, so that it runs even when new schemas break the facade.
add_executable(denbun-round-trip round_trip/main.cpp round_trip/documents.cpp round_trip/values.cpp
  ../src/reading/bindings/origins.cpp)
target_link_libraries(denbun-round-trip PRIVATE denbun_reading_headers denbun_validation_layer denbun_warnings)
target_sources(denbun-round-trip PRIVATE $<TARGET_OBJECTS:denbun_generated> $<TARGET_OBJECTS:denbun_bindings_api>)
set_target_properties(denbun-round-trip PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
