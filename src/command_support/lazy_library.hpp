// Loads libarchive, libcurl and SQLite when the command first needs them.
#pragma once

#include <dlfcn.h>

#include <stdexcept>
#include <string>

#include "support/text.hpp"

namespace denbun {

struct MissingLibrary : std::runtime_error {
  using runtime_error::runtime_error;
};

/// Debian names a library's package after its SONAME (Policy, 8.1): libcurl4, libsqlite3-0.
inline std::string package_of(std::string soname) {
  const std::size_t suffix = soname.find(".so.");
  if (suffix == std::string::npos || suffix == 0) return soname;
  return soname.replace(suffix, 4, text::is_digit(soname[suffix - 1]) ? "-" : "");
}

/// Loads the library if need be. Throws `MissingLibrary`.
inline void* load_function(const std::string& library, const char* name) {
  void* const handle = ::dlopen(library.c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* const function = handle == nullptr ? nullptr : ::dlsym(handle, name);
  if (function == nullptr) {
    throw MissingLibrary("the library " + library + " is missing, or lacks " + name +
                         "; on Debian, install the package " + package_of(library));
  }
  return function;
}

}  // namespace denbun

#ifdef DENBUN_LAZY_LIBRARIES
/// `function`, from a library that is loaded at its first use. Loading them all at the start would
/// take several times as long as reading a telegram. A macro, since the name is needed both as text
/// and for its type.
#define DENBUN_LAZY(library, function)                                                      \
  [] {                                                                                      \
    static const auto loaded =                                                              \
        reinterpret_cast<decltype(&(function))>(denbun::load_function(library, #function)); \
    return loaded;                                                                          \
  }()
#else
#define DENBUN_LAZY(library, function) (function)
#endif

#define LIBARCHIVE(function) DENBUN_LAZY(DENBUN_LIBARCHIVE, function)
#define LIBCURL(function) DENBUN_LAZY(DENBUN_LIBCURL, function)
#define LIBSQLITE(function) DENBUN_LAZY(DENBUN_LIBSQLITE, function)
