// A set of schemas, compiled for Xerces.
#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <vector>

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

  [[nodiscard]] const ContentModels& content_models() const;
  /// The same as Xerces has them, even if there are tables. Only these have the names of the types.
  [[nodiscard]] const ContentModels& loaded_models() const;
  [[nodiscard]] xercesc::XSModel& components() const;

 private:
  std::unique_ptr<xercesc::XMLGrammarPool> pool_;
  bool checks_identity_;
  const ContentModels* tables_;
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Scanner>> idle_;
  mutable std::optional<LoadedModels> loaded_models_;  // Made when first needed.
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
