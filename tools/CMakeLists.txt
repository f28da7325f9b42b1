# scripts/generate-bindings builds the generator. This target only lets the linter and the compiler's warnings see it.
file(GLOB generator_sources CONFIGURE_DEPENDS generator/*.cpp)
add_library(denbun_generator_sources OBJECT ${generator_sources})
target_link_libraries(denbun_generator_sources PRIVATE denbun_validation_layer denbun_warnings)

add_executable(denbun-schema-diff schema_diff/main.cpp schema_diff/describe.cpp)
target_link_libraries(denbun-schema-diff PRIVATE denbun_validation_layer denbun_warnings)
set_target_properties(denbun-schema-diff PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
