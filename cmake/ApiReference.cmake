# The target api-reference, which has Doxygen write the reference of the public headers into api-reference/html.
find_package(Doxygen QUIET)
if(NOT DOXYGEN_FOUND)
  add_custom_target(api-reference
    COMMAND "${CMAKE_COMMAND}" -E echo "Install Doxygen (Debian: doxygen), and run cmake again."
    COMMAND "${CMAKE_COMMAND}" -E false VERBATIM)
  return()
endif()

set(DOXYGEN_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/api-reference")
set(DOXYGEN_STRIP_FROM_PATH "${PROJECT_SOURCE_DIR}/src/include")
set(DOXYGEN_STRIP_FROM_INC_PATH "${PROJECT_SOURCE_DIR}/src/include")
set(DOXYGEN_EXTRACT_ALL YES)
set(DOXYGEN_JAVADOC_AUTOBRIEF YES)
set(DOXYGEN_MACRO_EXPANSION YES)
set(DOXYGEN_PREDEFINED DENBUN_API=)
set(DOXYGEN_HAVE_DOT NO)
set(DOXYGEN_QUIET YES)
set(DOXYGEN_WARN_AS_ERROR FAIL_ON_WARNINGS)
doxygen_add_docs(api-reference "${PROJECT_SOURCE_DIR}/src/include" COMMENT "Writing api-reference/html/index.html")
