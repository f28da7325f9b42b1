add_executable(denbun-schema-diff schema_diff/main.cpp schema_diff/describe.cpp)
target_link_libraries(denbun-schema-diff PRIVATE denbun_validation_layer denbun_warnings)
set_target_properties(denbun-schema-diff PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
