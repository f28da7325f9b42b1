# Chooses the schemas and their bindings: sets denbun_xsd_dir and denbun_generated_dir.
set(generator "${PROJECT_SOURCE_DIR}/scripts/generate-bindings")
find_path(DENBUN_XSD_RUNTIME_DIR xsd/cxx/config.hxx REQUIRED DOC "CodeSynthesis XSD's headers (Debian: xsdcxx)")

# Generated code compiles only with the runtime of its own version, which it tests for in so many words.
file(READ "${PROJECT_SOURCE_DIR}/generated/jmx.hpp" committed)
string(REGEX MATCH "#if \\(([A-Z_]*XSD[A-Z_]*VERSION) != ([0-9]+)" committed "${committed}")
file(STRINGS "${DENBUN_XSD_RUNTIME_DIR}/xsd/cxx/version.hxx" same_version
  REGEX "^#define +${CMAKE_MATCH_1} +${CMAKE_MATCH_2}([^0-9]|$)")

set(denbun_xsd_dir "${PROJECT_SOURCE_DIR}/xsd")
set(denbun_generated_dir "${PROJECT_SOURCE_DIR}/generated")
if(DENBUN_XSD_DIR)
  set(denbun_xsd_dir "${DENBUN_XSD_DIR}")
endif()
if(DENBUN_XSD_DIR OR NOT same_version)
  set(denbun_generated_dir "${PROJECT_BINARY_DIR}/generated")
  message(STATUS "denbun: generating the bindings into ${denbun_generated_dir}")
  file(GLOB inputs CONFIGURE_DEPENDS "${denbun_xsd_dir}/*.xsd" "${PROJECT_SOURCE_DIR}/tools/generator/*.py")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${inputs} "${generator}")
  execute_process(COMMAND "${generator}" "${denbun_xsd_dir}" "${denbun_generated_dir}" COMMAND_ERROR_IS_FATAL ANY)
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(regenerate
    COMMAND "${generator}" "${denbun_xsd_dir}" "${denbun_generated_dir}"
    COMMENT "Regenerating the bindings" VERBATIM)
endif()
