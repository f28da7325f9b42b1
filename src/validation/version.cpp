// The library's version, which the build supplies.
#include <denbun/denbun.hpp>

namespace denbun {

std::string_view version() { return DENBUN_VERSION; }

}  // namespace denbun
