# CPack runs this on the staged files. It gives the documents the form that Debian's policy asks for (12.1, 12.5, 12.7),
# and adds the unit for systemd. Nothing enables that.

set(share "${CPACK_TEMPORARY_DIRECTORY}/usr/share")
set(docs "${share}/doc/denbun")

file(READ "${docs}/NOTICE" notice)
file(READ "${docs}/LICENSE" licence)
file(WRITE "${docs}/copyright" "${notice}\n${licence}
On Debian, /usr/share/common-licenses/GPL-2 and /usr/share/common-licenses/Apache-2.0 have those two licences.\n")
file(REMOVE "${docs}/LICENSE")

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE "${docs}/changelog" "denbun (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * See CHANGELOG.md.

 -- ${CPACK_PACKAGE_CONTACT}  ${date}\n")

file(WRITE "${share}/lintian/overrides/denbun" "# -Wp is no warning flag. It passes on a C++ standard that the user's own overrules.
denbun: pkg-config-bad-directive -Wp,-std=c++20 *\n")

file(GLOB pages "${share}/man/man1/*.1")
execute_process(COMMAND gzip -9n "${docs}/changelog" ${pages} COMMAND_ERROR_IS_FATAL ANY)

file(COPY "${CMAKE_CURRENT_LIST_DIR}/../packaging/denbun.service" DESTINATION "${CPACK_TEMPORARY_DIRECTORY}/lib/systemd/system"
  FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
