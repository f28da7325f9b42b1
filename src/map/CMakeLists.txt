# Maps and GeoJSON, for the command and the C API.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(denbun_map STATIC ${sources})
target_link_libraries(denbun_map PRIVATE denbun_show denbun_whole denbun_internal denbun_warnings)
set_target_properties(denbun_map PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
