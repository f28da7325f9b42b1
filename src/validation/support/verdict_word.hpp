// The words in which the command and the C API give a verdict.
#pragma once

#include <string_view>

#include <denbun/validate.hpp>

namespace denbun {

inline std::string_view verdict_word(Verdict verdict) {
  return verdict == Verdict::not_validated ? "not validated" : to_string(verdict);
}

}  // namespace denbun
