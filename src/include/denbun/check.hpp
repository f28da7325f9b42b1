// Checks a telegram against the rules of JMA's manual.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <denbun/parse.hpp>

namespace denbun {

/// A statement of JMA's manual or data dictionary that the schemas do not check.
struct RuleInfo {
  std::string id;                       ///< Stable; the id of its diagnostics.
  Severity severity = Severity::error;  ///< An error when a reader would be misled.
  std::string section;                  ///< Where JMA states it.
  std::string summary;                  ///< What must hold.
};

/// Every rule, by family.
[[nodiscard]] DENBUN_API std::vector<RuleInfo> rules();

/// Reads as `parse` does, then adds a diagnostic for each breach of a rule. The telegram is kept
/// either way.
[[nodiscard]] DENBUN_API Result check(std::string_view bytes, const Options& options = {});

}  // namespace denbun
