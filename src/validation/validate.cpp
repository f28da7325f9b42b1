// The entry points of validation against the schemas.
#include <denbun/validate.hpp>

#include <algorithm>

#include "xml/grammar.hpp"
#include "xml/reader.hpp"

namespace denbun {

namespace {

Validation judge(std::string_view bytes, const Schemas& schemas, const Options& options) {
  Findings findings(options.limits.max_diagnostics);
  if (const auto source = input::open(bytes, options, findings)) {
    if (source->is_code) {
      findings.error("schema.not-validated", source->start,
                     "not validated: this is a code telegram, which has no XML schema");
    } else {
      xml::validate(*source, grammar_of(schemas), options_for(schemas, options), findings);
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

}  // namespace

Schemas::Schemas() = default;

Schemas::Schemas(const std::filesystem::path& folder)
    : compiled_(
          std::make_shared<CompiledSchemas>(CompiledSchemas{xml::Grammar::from_folder(folder)})) {}

Schemas Schemas::on_xerces() { return Schemas().with_xerces_alone(); }

Schemas Schemas::with_xerces_alone() const {
  const auto& grammar = compiled_ != nullptr ? compiled_->grammar : xml::Grammar::built_in();
  Schemas schemas;
  schemas.compiled_ = std::make_shared<CompiledSchemas>(CompiledSchemas{grammar, true});
  return schemas;
}

Validation Schemas::validate(std::string_view bytes, const Limits& limits) const {
  return judge(bytes, *this, {.strict = true, .limits = limits});
}

Validation Schemas::validate_as_issued(std::string_view bytes, const Limits& limits) const {
  return judge(bytes, *this, {.limits = limits, .as_issued = true});
}

Validation validate(std::string_view bytes, const Limits& limits) {
  return Schemas().validate(bytes, limits);
}

Validation validate_as_issued(std::string_view bytes, const Limits& limits) {
  return Schemas().validate_as_issued(bytes, limits);
}

}  // namespace denbun
