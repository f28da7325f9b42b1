// Prints diagnostics.
#include <denbun/diagnostic.hpp>

#include <algorithm>
#include <ostream>

namespace denbun {

bool has_error(const std::vector<Diagnostic>& diagnostics) {
  return std::ranges::find(diagnostics, Severity::error, &Diagnostic::severity) !=
         diagnostics.end();
}

std::string to_string(const Diagnostic& diagnostic) {
  std::string line = std::to_string(diagnostic.line) + ':' + std::to_string(diagnostic.column);
  line += diagnostic.severity == Severity::error ? ": error: " : ": warning: ";
  line += diagnostic.message;
  if (!diagnostic.path.empty()) line += " (at " + diagnostic.path + ')';
  line += " [" + diagnostic.id + ']';
  return line;
}

std::ostream& operator<<(std::ostream& out, const Diagnostic& diagnostic) {
  return out << to_string(diagnostic);
}

}  // namespace denbun
