# The Debian package, which scripts/package builds.

set(DENBUN_PACKAGE_MAINTAINER "The denbun authors <nobody@example.org>" CACHE STRING
  "Whoever publishes the .deb; the default address is a placeholder")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "${DENBUN_PACKAGE_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "reader of Japan's earthquake, tsunami and volcano telegrams")
set(CPACK_PACKAGE_DESCRIPTION "denbun validates and reads the telegrams of the Japan Meteorological Agency,
and raises alerts for a place. This package has the command, the C++ and C
libraries, and their headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "xsdcxx, python3-xlrd, python3-openpyxl")
# dpkg-shlibdeps finds the shared libraries. Two of these are for programs that link the static ones.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libxerces-c-dev, zlib1g-dev, python3")

file(CONFIGURE OUTPUT package/triggers CONTENT "activate-noawait ldconfig\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${PROJECT_BINARY_DIR}/package/triggers")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/PackageFiles.cmake")
include(CPack)
