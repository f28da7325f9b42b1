// Compiles schema files for Xerces.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include <xercesc/framework/XMLGrammarPool.hpp>

#include "support/embedded.hpp"

namespace denbun::xml {

/// Compiles `jmx.xsd` and its imports, from `files` alone, into a locked pool that threads may
/// share. Throws `std::runtime_error` with the file, line and cause.
std::unique_ptr<xercesc::XMLGrammarPool> compile_schemas(std::span<const embedded::File> files);

/// What a scanner must know of a set of schemas as a whole.
struct SchemaTraits {
  /// Or uniqueness constraints. JMA's have none, and checking for them slows each element.
  bool has_keys = false;
  bool has_only_lax_wildcards = true;  ///< As JMA's have.
};
SchemaTraits traits_of(xercesc::XMLGrammarPool& pool);

/// The schema files of a folder. Throws `std::filesystem::filesystem_error`.
class SchemaFolder {
 public:
  explicit SchemaFolder(const std::filesystem::path& folder);

  /// They point into this object.
  [[nodiscard]] std::vector<embedded::File> files() const;

 private:
  std::map<std::filesystem::path, std::string> contents_;
};

}  // namespace denbun::xml
