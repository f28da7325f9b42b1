#pragma once

#include <denbun/diagnostic.hpp>

#include "json/writer.hpp"

namespace denbun::json {

/// Its members, in the object that is open.
inline void put_diagnostic(Writer& out, const Diagnostic& diagnostic) {
  out.key("line").number(std::to_string(diagnostic.line));
  out.key("column").number(std::to_string(diagnostic.column));
  out.put("severity", diagnostic.severity == Severity::error ? "error" : "warning");
  out.put("id", diagnostic.id);
  out.put("path", diagnostic.path);
  out.put("message", diagnostic.message);
}

}  // namespace denbun::json
