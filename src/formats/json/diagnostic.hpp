// Writes diagnostics as JSON or as lines of text.
#pragma once

#include <denbun/diagnostic.hpp>

#include "json/writer.hpp"
#include "support/text.hpp"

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

/// A line for stderr for each diagnostic of a file, as JSON or as text. With no file, they are
/// remarks about the whole run.
inline std::string diagnostic_lines(std::string_view file,
                                    const std::vector<Diagnostic>& diagnostics, bool as_json) {
  const std::string name = text::printable(file);
  std::string lines;
  for (const Diagnostic& diagnostic : diagnostics) {
    if (as_json) {
      Writer out;
      out.object([&] {
        out.put("file", name);
        put_diagnostic(out, diagnostic);
      });
      lines += out.text();
    } else {
      lines += name.empty() ? "denbun: " + diagnostic.message : name + ':' + to_string(diagnostic);
    }
    lines += '\n';
  }
  return lines;
}

}  // namespace denbun::json
