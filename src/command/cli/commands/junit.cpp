// Writes a JUnit report.
#include "cli/commands/junit.hpp"

#include <algorithm>

#include "markup/escape.hpp"
#include "support/text.hpp"

namespace denbun::cli {

void JunitReport::add(std::string_view name, std::string_view type,
                      const std::vector<Diagnostic>& diagnostics) {
  std::string errors;
  std::string warnings;
  for (const Diagnostic& diagnostic : diagnostics) {
    std::string& lines = diagnostic.severity == Severity::error ? errors : warnings;
    lines += markup::escaped(to_string(diagnostic)) + '\n';
  }
  ++tests_;
  cases_ += "    <testcase classname=\"" + markup::escaped(type) + "\" name=\"" +
            markup::escaped(name) + "\">";
  const auto first = std::ranges::find(diagnostics, Severity::error, &Diagnostic::severity);
  if (first != diagnostics.end()) {
    ++failures_;
    cases_ += "<failure type=\"" + markup::escaped(first->id) + "\" message=\"" +
              markup::escaped(first->message) + "\">" + errors + "</failure>";
  }
  if (!warnings.empty()) cases_ += "<system-out>" + warnings + "</system-out>";
  cases_ += "</testcase>\n";
}

std::string JunitReport::xml() const {
  const std::string counts = " tests=\"" + std::to_string(tests_) + "\" failures=\"" +
                             std::to_string(failures_) + "\" errors=\"0\">\n";
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts +
         "  <testsuite name=\"denbun check\"" + counts + cases_ + "  </testsuite>\n</testsuites>\n";
}

}  // namespace denbun::cli
