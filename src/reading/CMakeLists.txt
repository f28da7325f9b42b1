# The validated tree to meaning, by way of the generated classes.
denbun_layer(reading ON denbun_validation_layer WITHOUT "^bindings/api/")
target_include_directories(denbun_reading_layer SYSTEM PUBLIC "${denbun_generated_dir}" "${DENBUN_XSD_RUNTIME_DIR}")
denbun_embed(denbun_reading_layer code_tables "${PROJECT_SOURCE_DIR}/codetables/*.tsv")
denbun_embed(denbun_reading_layer retired_codes "${CMAKE_CURRENT_SOURCE_DIR}/rules/retired.tsv")

# For sources that belong to this layer but not to its target: they take its headers, and not its objects.
# They do not depend on it, so they compile even when new schemas break the facade.
add_library(denbun_reading_headers INTERFACE)
target_include_directories(denbun_reading_headers INTERFACE .)
target_include_directories(denbun_reading_headers SYSTEM INTERFACE "${denbun_generated_dir}" "${DENBUN_XSD_RUNTIME_DIR}")
target_link_libraries(denbun_reading_headers INTERFACE denbun_validation_layer)

# The functions of denbun::bindings, which is a library of its own.
file(GLOB api_sources CONFIGURE_DEPENDS bindings/api/*.cpp)
denbun_objects(denbun_bindings_api ${api_sources} "${denbun_generated_dir}/draft.cpp")
set_source_files_properties("${denbun_generated_dir}/draft.cpp" PROPERTIES COMPILE_OPTIONS -w)
target_link_libraries(denbun_bindings_api PRIVATE denbun_reading_headers)

file(GLOB generated_sources CONFIGURE_DEPENDS "${denbun_generated_dir}/jmx*.cpp")
add_library(denbun_generated OBJECT ${generated_sources} "${denbun_generated_dir}/fill.cpp")
target_link_libraries(denbun_generated PRIVATE denbun_reading_headers)
target_compile_options(denbun_generated PRIVATE -w -fno-semantic-interposition)
set_target_properties(denbun_generated PROPERTIES POSITION_INDEPENDENT_CODE ON)
# The generated classes are the API of denbun::bindings; the code that fills them is not.
set_source_files_properties("${denbun_generated_dir}/fill.cpp" PROPERTIES COMPILE_OPTIONS -fvisibility=hidden)
