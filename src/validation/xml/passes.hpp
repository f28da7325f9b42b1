// The validating passes over a document: by the fast validator where it can, and by Xerces
// otherwise.

#pragma once

#include <optional>

#include "input/source.hpp"
#include "xml/grammar.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

enum class Purpose {
  verdict,   ///< The tree may lack values and all but its top levels.
  reading,   ///< The tree is whole.
  recovery,  ///< The same, but the root may be what is left of broken XML.
};

/// A scan whose root is a Report; or else empty, with an error. With `options.as_issued`, the
/// errata are corrected, each with a warning.
std::optional<Scan> scan_report(const input::Source& source, const Grammar* grammar,
                                const Options& options, Purpose purpose, Findings& findings);

enum class Reading { ordinary, strict };

/// Has Xerces judge a tree that was changed or recovered.
Scan rescan(const Node& root, const Grammar& grammar, const Limits& limits,
            Reading reading = Reading::ordinary);

/// Repairs the tree, and checks it against the schemas again, so that a faulty repair cannot reach
/// the bindings. Returns whether it skipped anything. `fate` is as for `repair`.
bool repair_and_revalidate(Scan& scan, const Grammar& grammar, const Limits& limits,
                           Findings& findings, std::string_view fate);

}  // namespace denbun::xml
