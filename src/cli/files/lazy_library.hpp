#pragma once

namespace denbun::cli {

/// A function of a shared library that is loaded now. Throws `ReadFailure` with the cause.
void* load_function(const char* library, const char* name);

}  // namespace denbun::cli

/// `function`, from a library that is loaded at its first use. Loading them all at the start would take several times
/// as long as reading a telegram. A macro, since the name is needed both as text and for its type.
#define DENBUN_LAZY(library, function)                                                           \
  [] {                                                                                           \
    static const auto loaded =                                                                   \
        reinterpret_cast<decltype(&(function))>(denbun::cli::load_function(library, #function)); \
    return loaded;                                                                               \
  }()
