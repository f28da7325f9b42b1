include(CMakePackageConfigHelpers)

install(TARGETS denbun denbun_bindings denbun_c EXPORT denbun)
install(DIRECTORY src/include/denbun TYPE INCLUDE)
install(DIRECTORY "${denbun_generated_dir}/" DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/denbun/generated
  FILES_MATCHING PATTERN "jmx*.hpp")
install(FILES LICENSE NOTICE CHANGELOG.md README.md README.ja.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
if(DENBUN_BUILD_COMMAND)
  install(TARGETS denbun_command)
  install(FILES docs/denbun.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/denbun)
install(EXPORT denbun NAMESPACE denbun:: FILE denbun-targets.cmake DESTINATION ${package_dir})
write_basic_package_version_file(denbun-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/denbun-config.cmake "${PROJECT_BINARY_DIR}/denbun-config-version.cmake" DESTINATION ${package_dir})

# The pkg-config files find the prefix from their own place, so that it can be moved.
file(RELATIVE_PATH pc_to_include "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
if(BUILD_SHARED_LIBS)
  set(pc_requires Requires.private)
else()
  set(pc_requires Requires)
endif()
foreach(name denbun denbun-bindings denbun-c)
  configure_file(cmake/${name}.pc.in ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()
