// A set of schemas, compiled for Xerces.
#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

#include <denbun/validate.hpp>

#include "support/embedded.hpp"
#include "xml/loaded_models.hpp"
#include "xml/xerces_scanner.hpp"

namespace denbun::xml {

/// A compiled schema set and its idle scanners. Thread-safe.
class Grammar {
 public:
  /// These throw `std::runtime_error` if the schemas cannot be loaded.
  /// `tables` are the content models of `files`, if they were generated.
  explicit Grammar(std::span<const embedded::File> files, const ContentModels* tables = nullptr);
  static std::shared_ptr<const Grammar> from_folder(const std::filesystem::path& folder);

  /// The embedded schemas, compiled on first use and never destroyed, so that they work during exit
  /// too.
  static const std::shared_ptr<const Grammar>& built_in();

  [[nodiscard]] Scan scan(const ScanRequest& request) const;

  /// Asks Xerces whether the children of `node`, as they now stand, match the content model of its
  /// declaration.
  [[nodiscard]] bool accepts_children(const xercesc::XMLElementDecl& declaration,
                                      const Node& node) const;

  [[nodiscard]] const ContentModels& content_models() const { return *tables_; }
  [[nodiscard]] xercesc::XSModel& components() const;

 private:
  std::unique_ptr<xercesc::XMLGrammarPool> pool_;
  SchemaTraits traits_;
  std::optional<LoadedModels> loaded_models_;  // Unless tables were generated.
  const ContentModels* tables_;
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Scanner>> idle_;
};

// Throughout xml/, a null grammar stands for the built-in schemas.
inline const Grammar& or_built_in(const Grammar* grammar) {
  return grammar != nullptr ? *grammar : *Grammar::built_in();
}

/// For the built-in schemas, this does not start Xerces.
inline const ContentModels& models_of(const Grammar* grammar) {
  return grammar != nullptr ? grammar->content_models() : built_in_models;
}

}  // namespace denbun::xml

namespace denbun {

/// What a `Schemas` holds.
struct CompiledSchemas {
  std::shared_ptr<const xml::Grammar> grammar;
  bool forces_xerces = false;
};

inline const xml::Grammar* grammar_of(const Schemas& schemas) {
  const CompiledSchemas* compiled = compiled_schemas(schemas);
  return compiled != nullptr ? compiled->grammar.get() : nullptr;
}

/// The options, with the choice of validator that `schemas` has made.
inline Options options_for(const Schemas& schemas, Options options) {
  const CompiledSchemas* compiled = compiled_schemas(schemas);
  if (compiled != nullptr && compiled->forces_xerces) options.forces_xerces = true;
  return options;
}

}  // namespace denbun
