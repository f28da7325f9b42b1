// Writes a JUnit report.
#include "cli/commands/junit.hpp"

#include <algorithm>

#include "markup/escape.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

/// `escaped_text` is the element's content.
std::string fault(std::string_view element, const Diagnostic& cause,
                  std::string_view escaped_text) {
  return text::concat({"<", element, " type=\"", markup::escaped(cause.id), "\" message=\"",
                       markup::escaped(cause.message), "\">", escaped_text, "</", element, ">"});
}

}  // namespace

void JunitReport::open_case(std::string_view name, std::string_view type) {
  ++tests_;
  cases_ += "    <testcase classname=\"" + markup::escaped(type) + "\" name=\"" +
            markup::escaped(name) + "\">";
}

void JunitReport::add_error(std::string_view name, const Diagnostic& cause) {
  open_case(name, "unread");
  ++errors_;
  cases_ += fault("error", cause, "") + "</testcase>\n";
}

void JunitReport::add(std::string_view name, std::string_view type,
                      const std::vector<Diagnostic>& diagnostics) {
  std::string errors;
  std::string warnings;
  for (const Diagnostic& diagnostic : diagnostics) {
    std::string& lines = diagnostic.severity == Severity::error ? errors : warnings;
    lines += markup::escaped(to_string(diagnostic)) + '\n';
  }
  open_case(name, type);
  const auto first = std::ranges::find(diagnostics, Severity::error, &Diagnostic::severity);
  if (first != diagnostics.end()) {
    ++failures_;
    cases_ += fault("failure", *first, errors);
  }
  if (!warnings.empty()) cases_ += "<system-out>" + warnings + "</system-out>";
  cases_ += "</testcase>\n";
}

std::string JunitReport::xml() const {
  const std::string counts = " tests=\"" + std::to_string(tests_) + "\" failures=\"" +
                             std::to_string(failures_) + "\" errors=\"" + std::to_string(errors_) +
                             "\">\n";
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts +
         "  <testsuite name=\"denbun check\"" + counts + cases_ + "  </testsuite>\n</testsuites>\n";
}

}  // namespace denbun::cli
