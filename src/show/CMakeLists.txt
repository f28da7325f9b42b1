# Pages for a person. They are the command's, and no part of the libraries.
find_library(DENBUN_UTF8PROC_LIBRARY utf8proc REQUIRED DOC "Debian: libutf8proc-dev")

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(denbun_show STATIC ${sources})
target_link_libraries(denbun_show PRIVATE denbun_whole denbun_internal denbun_warnings "${DENBUN_UTF8PROC_LIBRARY}")
