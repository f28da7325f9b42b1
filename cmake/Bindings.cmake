# Chooses the schemas and their bindings: sets denbun_xsd_dir and denbun_generated_dir.
set(generator "${PROJECT_SOURCE_DIR}/scripts/generate-bindings")

if(DENBUN_XSD_DIR)
  set(denbun_xsd_dir "${DENBUN_XSD_DIR}")
  set(denbun_generated_dir "${PROJECT_BINARY_DIR}/generated")
  file(GLOB schemas CONFIGURE_DEPENDS "${denbun_xsd_dir}/*.xsd" "${PROJECT_SOURCE_DIR}/tools/generator/*.py")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${schemas} "${generator}")
  execute_process(COMMAND "${generator}" "${denbun_xsd_dir}" "${denbun_generated_dir}" COMMAND_ERROR_IS_FATAL ANY)
else()
  set(denbun_xsd_dir "${PROJECT_SOURCE_DIR}/xsd")
  set(denbun_generated_dir "${PROJECT_SOURCE_DIR}/generated")
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(regenerate
    COMMAND "${generator}" "${denbun_xsd_dir}" "${denbun_generated_dir}"
    COMMENT "Regenerating the bindings" VERBATIM)
endif()
