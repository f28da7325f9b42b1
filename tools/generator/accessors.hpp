// Writes the code that carries values between denbun's trees and CodeSynthesis XSD's classes.
#pragma once

#include <map>
#include <string>

#include "classes.hpp"

namespace denbun::generator {

/// For each class, the elements and attributes that the facade was written for, between spaces.
using KnownNames = std::map<std::string, std::string, std::less<>>;

/// The generated files, by their names. `includes` are the lines that include all the classes.
std::map<std::string, std::string> accessor_sources(const Classes& classes, const KnownNames& known,
                                                    std::string_view includes);

}  // namespace denbun::generator
