# Pages and maps for a person. The command and the C API use them; libdenbun does not have them.
denbun_layer(display ON denbun_alerts_layer)

# As an archive, so that the C library takes only the files that it uses.
add_library(denbun_display STATIC $<TARGET_OBJECTS:denbun_display_layer>)
target_include_directories(denbun_display INTERFACE .)
target_link_libraries(denbun_display PUBLIC denbun_whole)
