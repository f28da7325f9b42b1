// The entry points of lossless JSON.

#include <denbun/lossless.hpp>

#include "json/indent.hpp"
#include "lossless/json_schema.hpp"
#include "lossless/to_json.hpp"
#include "lossless/to_xml.hpp"
#include "xml/grammar.hpp"
#include "xml/reader.hpp"

namespace denbun {
namespace {

std::optional<std::string> convert_to_json(std::string_view bytes, const Schemas& schemas,
                                           const Options& options, Findings& findings) {
  const std::optional<input::Source> source = input::open(bytes, options, findings);
  if (!source) return std::nullopt;
  if (source->is_code) {
    findings.error("schema.not-validated", source->start,
                   "this is a code telegram, which has no XML and so no lossless JSON; ordinary "
                   "JSON can be made of it");
    return std::nullopt;
  }
  const std::optional<xml::Tree> tree =
      xml::read_whole(*source, grammar_of(schemas), options_for(schemas, options), findings);
  if (!tree) return std::nullopt;
  return lossless::to_json(*tree->root, xml::models_of(grammar_of(schemas)), options.limits,
                           findings);
}

}  // namespace

Conversion to_lossless_json(std::string_view bytes, const Schemas& schemas, const Options& options,
                            JsonStyle style) {
  Findings findings(options.limits.max_diagnostics);
  std::optional<std::string> text = convert_to_json(bytes, schemas, options, findings);
  if (text && style == JsonStyle::pretty) text = json::indented(*text);
  return {std::move(text), findings.take()};
}

Conversion from_lossless_json(std::string_view json, const Schemas& schemas, const Limits& limits,
                              JsonStyle style) {
  Findings findings(limits.max_diagnostics);
  std::optional<lossless::Draft> draft =
      lossless::to_xml(json, xml::models_of(grammar_of(schemas)), limits, style, findings);
  if (!draft) return {std::nullopt, findings.take()};

  Validation validation = schemas.validate(draft->xml, limits);
  for (Diagnostic& diagnostic : validation.diagnostics) {
    diagnostic.path = draft->sources.json_path(diagnostic.path);
    diagnostic.line = 1;
    diagnostic.column = 1;
  }
  if (validation.verdict != Verdict::valid)
    return {std::nullopt, std::move(validation.diagnostics)};
  return {std::move(draft->xml), std::move(validation.diagnostics)};
}

std::string lossless_json_schema(const Schemas& schemas) {
  return json::indented(lossless::json_schema(xml::models_of(grammar_of(schemas))));
}

}  // namespace denbun
