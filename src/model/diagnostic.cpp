#include <denbun/diagnostic.hpp>

#include <algorithm>
#include <ostream>

namespace denbun {

bool has_error(const std::vector<Diagnostic>& diagnostics) {
  return std::ranges::find(diagnostics, Severity::error, &Diagnostic::severity) !=
         diagnostics.end();
}

std::string to_string(const Diagnostic& diagnostic) {
  return std::to_string(diagnostic.line) + ':' + std::to_string(diagnostic.column) +
         (diagnostic.severity == Severity::error ? ": error: " : ": warning: ") +
         diagnostic.message + (diagnostic.path.empty() ? "" : " (at " + diagnostic.path + ')') +
         " [" + diagnostic.id + ']';
}

std::ostream& operator<<(std::ostream& out, const Diagnostic& diagnostic) {
  return out << to_string(diagnostic);
}

}  // namespace denbun
