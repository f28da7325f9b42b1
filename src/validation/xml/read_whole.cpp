// Reads a document for lossless JSON, which keeps even what the schemas refuse.

#include <algorithm>
#include <array>

#include "support/text.hpp"
#include "xml/passes.hpp"
#include "xml/reader.hpp"
#include "xml/repair.hpp"
#include "xml/verdict.hpp"

namespace denbun::xml {
namespace {

/// The one value of that name, or null if it is missing, empty, or there several times with
/// different texts.
const Node* sole_value(const Node& root, std::string_view part_name, std::string_view name) {
  const Node* found = nullptr;
  for (const Node& part : root.children()) {
    if (part.name != part_name) continue;
    for (const Node& value : part.children()) {
      if (!value.is(name, part.space->uri)) continue;
      const bool disagrees = found != nullptr && found->text != value.text;
      if (disagrees || text::trim(value.text).empty()) return nullptr;
      found = &value;
    }
  }
  return found;
}

/// Whether a damaged telegram still says what it is. Without these three, it may be a drill or a
/// cancellation.
bool has_identity(const Scan& scan) {
  const Node& root = *scan.tree.root;
  const std::array values = {sole_value(root, "Control", "Title"),
                             sole_value(root, "Control", "Status"),
                             sole_value(root, "Head", "InfoType")};
  return std::ranges::all_of(values, [&](const Node* value) {
    return value != nullptr && std::ranges::count(scan.violations, value, &Violation::node) == 0;
  });
}

/// Reports the violations. False if the body has no schema, or if damage hides what the telegram
/// is.
bool judge(const Scan& scan, const ContentModels& models, Findings& findings) {
  report_violations(scan, models, findings);
  const std::size_t errors_before = findings.error_count();
  checked_body(*scan.tree.root, Severity::error, findings);
  const bool lacks_schema = findings.error_count() > errors_before;
  if (lacks_schema) return false;
  return !findings.has_error() || has_identity(scan);
}

/// The same for a tree with violations. It repairs a copy, so that the diagnostics are those of
/// `parse` while the tree stays as it is.
bool judge_copy(const Node& root, const Grammar& grammar, const Limits& limits,
                Findings& findings) {
  Scan copy = rescan(root, grammar, limits);
  if (!has_report(copy, findings)) return false;
  repair_and_revalidate(copy, grammar, limits, findings, "; kept as it is");
  if (!has_report(copy, findings)) return false;
  return judge(copy, grammar.content_models(), findings);
}

}  // namespace

std::optional<Tree> read_whole(const input::Source& source, const Grammar* grammar,
                               const Options& options, Findings& findings) {
  const Purpose purpose = is_strict(options) ? Purpose::reading : Purpose::recovery;
  std::optional<Scan> scan = scan_report(source, grammar, options, purpose, findings);
  if (!scan) return std::nullopt;
  Node& root = *scan->tree.root;
  if (scan->is_accepted)
    repair(root, models_of(grammar), findings);  // Only the order can be wrong.

  bool is_usable = false;
  if (scan->violations.empty() || is_strict(options)) {
    is_usable = judge(*scan, models_of(grammar), findings);
  } else {
    is_usable = judge_copy(root, or_built_in(grammar), options.limits, findings);
  }
  if (!is_usable || (is_strict(options) && findings.has_error())) return std::nullopt;
  return std::move(scan->tree);
}

}  // namespace denbun::xml
