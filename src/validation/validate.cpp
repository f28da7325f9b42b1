// The entry points of exact validation against the schemas.
#include <denbun/validate.hpp>

#include <algorithm>

#include "xml/grammar.hpp"
#include "xml/reader.hpp"

namespace denbun {

Schemas::Schemas() = default;

Schemas Schemas::on_xerces() {
  Schemas schemas;
  schemas.grammar_ = xml::Grammar::built_in();
  return schemas;
}

Schemas::Schemas(const std::filesystem::path& folder)
    : grammar_(xml::Grammar::from_folder(folder)) {}

Validation Schemas::validate(std::string_view bytes, const Limits& limits) const {
  Findings findings(limits.max_diagnostics);
  if (const auto source = input::open(bytes, {.strict = true, .limits = limits}, findings)) {
    if (source->is_code) {
      findings.error("schema.not-validated", source->start,
                     "not validated: this is a code telegram, which has no XML schema");
    } else {
      xml::validate(*source, grammar_.get(), limits, findings);
    }
  }
  Validation validation{Verdict::valid, findings.take()};
  if (has_error(validation.diagnostics)) {
    const auto lacks_schema = [](const Diagnostic& d) { return d.id == "schema.not-validated"; };
    validation.verdict = std::ranges::all_of(validation.diagnostics, lacks_schema)
                             ? Verdict::not_validated
                             : Verdict::invalid;
  }
  return validation;
}

Validation validate(std::string_view bytes, const Limits& limits) {
  return Schemas().validate(bytes, limits);
}

}  // namespace denbun
