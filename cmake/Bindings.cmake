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
  set(given "${DENBUN_XSD_DIR}")
  if(NOT EXISTS "${given}")
    message(FATAL_ERROR "denbun: DENBUN_XSD_DIR is ${given}, which does not exist")
  elseif(NOT IS_DIRECTORY "${given}")
    # Each edition of the zip gets its own folder, so that no file of an earlier one is left in it.
    file(SHA1 "${given}" edition)
    set(given "${PROJECT_BINARY_DIR}/schemas/${edition}")
    if(NOT EXISTS "${given}")
      file(ARCHIVE_EXTRACT INPUT "${DENBUN_XSD_DIR}" DESTINATION "${given}" PATTERNS "*.xsd" TOUCH)
    endif()
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${DENBUN_XSD_DIR}")
  endif()
  set(entry_points "${given}/jmx.xsd")
  if(NOT EXISTS "${entry_points}")
    file(GLOB_RECURSE entry_points "${given}/jmx.xsd")
  endif()
  list(LENGTH entry_points count)
  if(NOT count EQUAL 1)
    message(FATAL_ERROR "denbun: ${DENBUN_XSD_DIR} holds ${count} files named jmx.xsd; one is needed")
  endif()
  cmake_path(GET entry_points PARENT_PATH denbun_xsd_dir)
endif()
if(DENBUN_XSD_DIR OR NOT committed_code_fits)
  set(denbun_generated_dir "${PROJECT_BINARY_DIR}/generated")
  message(STATUS "denbun: generating code from the schemas into ${denbun_generated_dir}")
  file(GLOB inputs CONFIGURE_DEPENDS "${denbun_xsd_dir}/*.xsd" "${PROJECT_SOURCE_DIR}/tools/generator/*.*"
    "${PROJECT_SOURCE_DIR}/xsd/bindings.options" "${PROJECT_SOURCE_DIR}/src/reading/facade/known_names.tsv")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${inputs} "${generator}")
  execute_process(COMMAND "${generator}" ${generator_options} "${denbun_xsd_dir}" "${denbun_generated_dir}"
    COMMAND_ERROR_IS_FATAL ANY)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT DENBUN_VALIDATION_ONLY)
  add_custom_target(regenerate
    COMMAND "${generator}" ${generator_options} "${denbun_xsd_dir}" "${denbun_generated_dir}"
    COMMENT "Regenerating the bindings" VERBATIM)
endif()
