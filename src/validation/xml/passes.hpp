// The validating passes over a document: by the fast validator where it can, and by Xerces
// otherwise.

#pragma once

#include <optional>

#include "input/source.hpp"
#include "xml/grammar.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// A scan whose root is a Report; or else empty, with an error. If `recovers`, the root may be what
/// is left of broken XML.
std::optional<Scan> scan_report(const input::Source& source, const Grammar* grammar,
                                const Options& options, bool recovers, Findings& findings);

/// A strict scan by the built-in schemas, which need not keep any values.
Scan scan_for_verdict(const ScanRequest& request);

/// Has Xerces judge a tree that was changed or recovered.
Scan rescan(const Node& root, const Grammar& grammar, const Limits& limits);

/// Repairs the tree, and checks it against the schemas again, so that a faulty repair cannot reach
/// the bindings. Returns whether it skipped anything. `fate` is as for `repair`.
bool repair_and_revalidate(Scan& scan, const Grammar& grammar, const Limits& limits,
                           Findings& findings, std::string_view fate);

}  // namespace denbun::xml
