#include "cli/files/lazy_library.hpp"

#include <dlfcn.h>

#include "cli/files/stream.hpp"
#include "support/text.hpp"

namespace denbun::cli {

void* load_function(const char* library, const char* name) {
  void* const handle = ::dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  void* const function = handle == nullptr ? nullptr : ::dlsym(handle, name);
  if (function == nullptr) throw ReadFailure(text::concat({"the library ", library, " is missing, or lacks ", name}));
  return function;
}

}  // namespace denbun::cli
