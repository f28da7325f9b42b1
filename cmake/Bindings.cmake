# Chooses the schemas and the code that is generated from them: sets denbun_xsd_dir and denbun_generated_dir.
set(generator "${PROJECT_SOURCE_DIR}/scripts/generate-bindings")
set(denbun_xsd_dir "${PROJECT_SOURCE_DIR}/xsd")
set(denbun_generated_dir "${PROJECT_SOURCE_DIR}/generated")
set(committed_code_fits TRUE)
set(generator_options --work "${PROJECT_BINARY_DIR}/generator")
if(NOT CMAKE_CROSSCOMPILING)
  # tools/generator is built as this project is.
  find_package(XercesC 3.2 REQUIRED)
  foreach(variable CMAKE_GENERATOR CMAKE_MAKE_PROGRAM CMAKE_CXX_COMPILER XercesC_INCLUDE_DIR XercesC_LIBRARY_RELEASE)
    list(APPEND generator_options "-D${variable}=${${variable}}")
  endforeach()
endif()

if(DENBUN_VALIDATION_ONLY)
  list(APPEND generator_options --tables-only)
else()
  find_path(DENBUN_XSD_RUNTIME_DIR xsd/cxx/config.hxx REQUIRED DOC "CodeSynthesis XSD's headers (Debian: xsdcxx)")
  # Generated code compiles only with the runtime of its own version, which it tests for in so many words.
  file(READ "${PROJECT_SOURCE_DIR}/generated/jmx.hpp" committed)
  string(REGEX MATCH "#if \\(([A-Z_]*XSD[A-Z_]*VERSION) != ([0-9]+)" committed "${committed}")
  file(STRINGS "${DENBUN_XSD_RUNTIME_DIR}/xsd/cxx/version.hxx" committed_code_fits
    REGEX "^#define +${CMAKE_MATCH_1} +${CMAKE_MATCH_2}([^0-9]|$)")
endif()

if(DENBUN_XSD_DIR)
  set(denbun_xsd_dir "${DENBUN_XSD_DIR}")
endif()
if(DENBUN_XSD_DIR OR NOT committed_code_fits)
  set(denbun_generated_dir "${PROJECT_BINARY_DIR}/generated")
  message(STATUS "denbun: generating code from the schemas into ${denbun_generated_dir}")
  file(GLOB inputs CONFIGURE_DEPENDS "${denbun_xsd_dir}/*.xsd" "${PROJECT_SOURCE_DIR}/tools/generator/*.*")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${inputs} "${generator}")
  execute_process(COMMAND "${generator}" ${generator_options} "${denbun_xsd_dir}" "${denbun_generated_dir}"
    COMMAND_ERROR_IS_FATAL ANY)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT DENBUN_VALIDATION_ONLY)
  add_custom_target(regenerate
    COMMAND "${generator}" ${generator_options} "${denbun_xsd_dir}" "${denbun_generated_dir}"
    COMMENT "Regenerating the bindings" VERBATIM)
endif()
