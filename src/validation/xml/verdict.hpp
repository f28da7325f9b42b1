// Reports what a scan found wrong with a document.

#pragma once

#include "xml/content_model.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// False, with an error, unless the scan gave a whole Report.
bool has_report(const Scan& scan, Findings& findings);

/// Which parts have no violation. The header is Control and Head.
struct Soundness {
  bool header = true;
  bool whole = true;
};
Soundness report_violations(const Scan& scan, const ContentModels& models, Findings& findings);

/// The wildcard for the body is lax: an element with no schema passes it unchecked. This reports
/// such an element with the severity `otherwise`, and returns the body if it was checked.
const Node* checked_body(const Node& root, Severity otherwise, Findings& findings);

/// The wildcard for the body also admits a second Head, so the schemas pass a Report with no Body.
/// This reports a Report that has not exactly one of each.
void require_one_head_and_body(const Node& root, Findings& findings);

}  // namespace denbun::xml
