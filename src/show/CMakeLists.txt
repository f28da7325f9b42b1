# Pages for a person, for the command and for the words on maps.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(denbun_show STATIC ${sources})
target_link_libraries(denbun_show PRIVATE denbun_whole denbun_internal denbun_warnings)
set_target_properties(denbun_show PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
