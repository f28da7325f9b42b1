# Puts the package together in build/python, where it can be imported. setup.py makes the wheel from that.
set(package "${PROJECT_BINARY_DIR}/python/denbun")
file(GLOB files CONFIGURE_DEPENDS denbun/*.py denbun/py.typed)
add_custom_command(OUTPUT "${package}/libdenbun-c.so"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${package}"
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${package}"
  COMMAND "${CMAKE_COMMAND}" -E copy ${files} "${PROJECT_SOURCE_DIR}/NOTICE" "${package}"
  COMMAND "${CMAKE_COMMAND}" -E copy $<TARGET_FILE:denbun_c> "${package}/libdenbun-c.so"
  DEPENDS denbun_c ${files} "${PROJECT_SOURCE_DIR}/NOTICE" VERBATIM)
add_custom_target(denbun_python ALL DEPENDS "${package}/libdenbun-c.so")
