// Validates a telegram against the XML schemas.
#pragma once

#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>
#include <denbun/options.hpp>

namespace denbun {

namespace xml {
class Grammar;
}

/// What the schemas say of a document.
enum class Verdict {
  valid,    ///< Header and body passed.
  invalid,  ///< It breaks the schemas, or is no readable XML.
  /// No schema is loaded for its body, or it is a code telegram. Never take this as valid.
  not_validated,
};

/// What came of validating.
struct Validation {
  Verdict verdict = Verdict::invalid;   ///< The answer.
  std::vector<Diagnostic> diagnostics;  ///< Every reason; at least one error unless valid.

  bool operator==(const Validation&) const = default;
};

/// A set of schemas. Copies share it, and any number of threads may use it.
class DENBUN_API Schemas {
 public:
  /// The set that is built into the library.
  Schemas();

  /// Loads `jmx.xsd`, and what it imports, from `folder` alone. Throws `std::runtime_error` with
  /// the cause.
  explicit Schemas(const std::filesystem::path& folder);

  /// The verdict of these schemas, exactly. Nothing is repaired.
  [[nodiscard]] Validation validate(std::string_view bytes, const Limits& limits = {}) const;

  /// The built-in set, with Xerces judging every document. See `Options::forces_xerces`.
  [[nodiscard]] static Schemas on_xerces();

 private:
  friend const xml::Grammar* grammar_of(const Schemas& schemas) { return schemas.grammar_.get(); }

  // Null for the built-in set with the fast validator.
  std::shared_ptr<const xml::Grammar> grammar_;
};

/// The verdict of the built-in schemas, exactly. Thread-safe.
[[nodiscard]] DENBUN_API Validation validate(std::string_view bytes, const Limits& limits = {});

/// The enumerator's name.
DENBUN_API std::string_view to_string(Verdict verdict);

}  // namespace denbun
