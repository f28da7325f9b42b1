#include <denbun/denbun.hpp>

namespace denbun {

std::string_view version() { return DENBUN_VERSION; }

}  // namespace denbun
