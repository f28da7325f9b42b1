# How the command gets the libraries that it needs beyond denbun's own. See docs/architecture.md.

# Links the library at PATH, or defines MACRO as the name by which dlopen finds it at its first use.
function(denbun_use_library target macro path)
  if(NOT DENBUN_LAZY_LIBRARIES)
    target_link_libraries(${target} PRIVATE "${path}")
    return()
  endif()
  file(REAL_PATH "${path}" file)
  string(REGEX MATCH "[^/]*\\.so\\.[0-9]+" soname "${file}")
  if(NOT soname)
    set(soname "${file}")
  endif()
  target_compile_definitions(${target} PRIVATE DENBUN_LAZY_LIBRARIES ${macro}="${soname}")
  target_link_libraries(${target} PRIVATE ${CMAKE_DL_LIBS})
endfunction()

# Debian's static Xerces needs ICU and libcurl beside it.
function(denbun_link_xerces_statically target)
  find_library(DENBUN_STATIC_XERCES_LIBRARY libxerces-c.a REQUIRED)
  find_library(DENBUN_ICU_LIBRARY icuuc REQUIRED)
  find_package(CURL REQUIRED)
  target_link_libraries(${target} PRIVATE
    "${DENBUN_STATIC_XERCES_LIBRARY}" "${DENBUN_ICU_LIBRARY}" CURL::libcurl -Wl,--as-needed)
endfunction()
