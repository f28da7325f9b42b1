// What a validating pass is asked for, and what it gives.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/options.hpp>
#include <xercesc/framework/XMLElementDecl.hpp>

#include "xml/tree.hpp"

namespace denbun::xml {

/// A breach of the schemas, as Xerces reported it.
struct Violation {
  const Node* node = nullptr;
  std::string_view id;
  std::string message;
  /// About which children or attributes there are; `explain` can say it better.
  bool is_structural = false;
  /// Set when the children do not match this content model.
  const xercesc::XMLElementDecl* mismatched = nullptr;
  unsigned code = 0;  ///< One of `xercesc::XMLValid`, if Xerces' validator found it.
};

/// What stopped a scan: XML that is not well formed, or a limit.
struct Failure {
  std::string_view id;
  Position position;
  std::string message;
};

struct ScanRequest {
  std::string_view utf8;
  Position start;
  Limits limits;
  bool is_strict = false;
  bool keeps_values = true;  ///< False leaves out the text, which a verdict does not need.
};

/// One validating pass.
struct Scan {
  Tree tree;
  std::vector<Violation> violations{};
  bool is_abridged = false;  ///< There were too many violations to keep them all.
  std::optional<Failure> failure{};
  bool has_undeclared = false;
  std::optional<Position> bad_location{};  ///< Of a malformed `xsi:schemaLocation`.
  bool is_accepted = false;                ///< By the fast validator, without Xerces.
  bool is_recovered = false;               ///< From XML that was not well formed.
};

}  // namespace denbun::xml
