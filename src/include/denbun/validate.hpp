// Validates a telegram against the XML schemas.
#pragma once

#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>
#include <denbun/options.hpp>

namespace denbun {

struct CompiledSchemas;

/// What the schemas say of a document.
enum class Verdict {
  valid,    ///< The schemas accept it. Only `validate_as_issued` also insists on a Body.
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

  /// The verdict of these schemas on a telegram as JMA issues it. See `denbun::validate_as_issued`.
  [[nodiscard]] Validation validate_as_issued(std::string_view bytes,
                                              const Limits& limits = {}) const;

  /// This set, with Xerces judging every document. See `Options::forces_xerces`.
  [[nodiscard]] Schemas with_xerces_alone() const;

 private:
  friend const CompiledSchemas* compiled_schemas(const Schemas& schemas) {
    return schemas.compiled_.get();
  }

  std::shared_ptr<const CompiledSchemas> compiled_;  // Null for the built-in set.
};

/// The verdict of the built-in schemas, exactly. Thread-safe.
[[nodiscard]] DENBUN_API Validation validate(std::string_view bytes, const Limits& limits = {});

/// The gate for live telegrams. It accepts what the built-in schemas accept and, each with a
/// warning, the two orders of elements in which JMA's early warnings are known to break them: that
/// of a final report, and that of an assumed hypocentre. It refuses a Report that has not exactly
/// one Head and one Body. Thread-safe.
[[nodiscard]] DENBUN_API Validation validate_as_issued(std::string_view bytes,
                                                       const Limits& limits = {});

/// The enumerator's name.
DENBUN_API std::string_view to_string(Verdict verdict);

}  // namespace denbun
