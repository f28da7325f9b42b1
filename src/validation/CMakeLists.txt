# Bytes to a validated tree. This layer has no code of CodeSynthesis: tables.cpp is written by our own generator.
denbun_layer(validation ON denbun_base)
target_sources(denbun_validation_layer PRIVATE "${denbun_generated_dir}/tables.cpp")
denbun_embed(denbun_validation_layer schemas "${denbun_xsd_dir}/*.xsd")

# A project that fetches denbun often names no build type. Unoptimised, this layer is nearly twice as large, and slow.
target_compile_options(denbun_validation_layer PRIVATE $<$<CONFIG:>:-O2>)

# In a larger unit, the compiler stops inlining the steps of the fast validator, which then takes 1.7 times as long.
set_source_files_properties(xml/accept.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties("${denbun_generated_dir}/tables.cpp" PROPERTIES COMPILE_OPTIONS -w)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS DENBUN_VERSION="${PROJECT_VERSION}")
