// Reads a document for the bindings, and gives the verdict of `validate`.
#include "xml/reader.hpp"

#include "xml/passes.hpp"
#include "xml/repair.hpp"
#include "xml/salvage.hpp"
#include "xml/verdict.hpp"

namespace denbun::xml {
namespace {

const Node* part_named(const Node& root, std::string_view name, std::string_view uri) {
  for (const Node& child : root.children()) {
    if (child.is(name, uri)) return &child;
  }
  return nullptr;
}

std::optional<Document> read_document(const input::Source& source, const Options& options,
                                      bool salvages, Findings& findings) {
  const Purpose purpose = salvages ? Purpose::recovery : Purpose::reading;
  std::optional<Scan> scanned = scan_report(source, nullptr, options, purpose, findings);
  if (!scanned) return std::nullopt;
  Scan& scan = *scanned;
  const bool is_recovered = scan.is_recovered;
  bool has_skipped = false;
  const bool needs_repair = !scan.violations.empty() || scan.has_undeclared;
  if (scan.is_accepted) {
    // Only the order can be wrong, and the counts have passed.
    repair(*scan.tree.root, built_in_models, findings);
  } else if (needs_repair && !is_strict(options)) {
    has_skipped =
        repair_and_revalidate(scan, *Grammar::built_in(), options.limits, findings, "; skipped");
    if (!has_report(scan, findings)) return std::nullopt;
  }
  const Node& root = *scan.tree.root;
  const Soundness sound = report_violations(scan, built_in_models, findings);
  if (salvages && !sound.whole) salvage(scan, built_in_models);
  const Node* body =
      checked_body(root, is_strict(options) ? Severity::error : Severity::warning, findings);
  const Node* control = part_named(root, "Control", report_namespace);
  const Node* head = part_named(root, "Head", head_namespace);
  const bool has_header = control != nullptr && head != nullptr && (sound.header || salvages);
  if (!has_header || (is_strict(options) && findings.has_error())) return std::nullopt;
  return Document{.tree = std::move(scan.tree),
                  .control = control,
                  .head = head,
                  .body = sound.whole || salvages ? body : nullptr,
                  .has_skipped = has_skipped,
                  .is_header_sound = sound.header && !is_recovered,
                  .is_body_sound = sound.whole && !is_recovered};
}

}  // namespace

std::optional<Document> read_exactly(const input::Source& source, const Options& options,
                                     Findings& findings) {
  if (findings.has_error()) return std::nullopt;
  return read_document(source, options, false, findings);
}

std::optional<Document> read(const input::Source& source, const Options& options,
                             Findings& findings) {
  return read_document(source, options, !is_strict(options), findings);
}

void validate(const input::Source& source, const Grammar* grammar, const Options& options,
              Findings& findings) {
  const std::optional<Scan> scan =
      scan_report(source, grammar, options, Purpose::verdict, findings);
  if (!scan) return;
  report_violations(*scan, models_of(grammar), findings);
  checked_body(*scan->tree.root, Severity::error, findings);
}

}  // namespace denbun::xml
