// The names of the enumerators of validation.
#include <denbun/splitter.hpp>
#include <denbun/validate.hpp>

#include "support/enum_names.hpp"

namespace denbun {

std::string_view to_string(Severity severity) { return enumerator_name(severity, "warning error"); }

std::string_view to_string(Framing framing) { return enumerator_name(framing, "forgiving exact"); }

std::string_view to_string(Verdict verdict) {
  return enumerator_name(verdict, "valid invalid not_validated");
}

}  // namespace denbun
