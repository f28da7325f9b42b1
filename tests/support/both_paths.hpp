#pragma once

#include <string>
#include <string_view>

#include <denbun/bindings.hpp>
#include <denbun/denbun.hpp>

#include "xml/accept.hpp"
#include "xml/grammar.hpp"
#include "xml/reader.hpp"

// The fast validator beside Xerces, for the tests and for the fuzzer.
namespace testing {

/// With strict options, disorder counts as not accepted.
inline bool is_accepted(std::string_view bytes, const denbun::Options& options = {},
                        const denbun::Schemas& schemas = {}) {
  denbun::Findings findings(1);
  const auto source = denbun::input::open(bytes, options, findings);
  if (!source) return false;
  const auto tree = denbun::xml::accept({source->text, source->start, options.limits},
                                        denbun::xml::models_of(grammar_of(schemas)));
  return tree && (tree->root->is_sound || !options.strict);
}

inline std::string listed(const std::vector<denbun::Diagnostic>& diagnostics) {
  std::string out;
  for (const denbun::Diagnostic& diagnostic : diagnostics) out += to_string(diagnostic) + '\n';
  return out;
}

/// All that can be asked of a set of schemas: both verdicts, and lossless JSON.
inline std::string outcome(std::string_view bytes, const denbun::Schemas& schemas,
                           const denbun::Limits& limits) {
  std::string out;
  for (const denbun::Validation& validation :
       {schemas.validate(bytes, limits), schemas.validate_as_issued(bytes, limits)})
    out.append(to_string(validation.verdict)).append(listed(validation.diagnostics));
  const denbun::Conversion lossless = denbun::to_lossless_json(bytes, schemas, {.limits = limits});
  return out + listed(lossless.diagnostics) + lossless.text.value_or("");
}

inline void describe(const denbun::xml::Node& node, std::string& out) {
  for (const std::string_view part : {node.space->uri, node.space->prefix, node.name, node.text})
    out.append(part) += '|';
  for (const auto& attribute : node.attributes)
    out.append(attribute.name).append("=").append(attribute.value) += '|';
  out.append(std::to_string(node.line)).append(":").append(std::to_string(node.column)) += '\n';
  for (const denbun::xml::Node& child : node.children()) describe(child, out);
}

/// All that one path makes of the bytes: verdict, diagnostics, JSON, bindings, and each element
/// with its position.
inline std::string outcome(std::string_view bytes, bool forces_xerces,
                           const denbun::Limits& limits = {}) {
  std::string out =
      outcome(bytes, forces_xerces ? denbun::Schemas::on_xerces() : denbun::Schemas(), limits);

  denbun::Options options{.strict = true, .limits = limits, .forces_xerces = forces_xerces};
  out += listed(denbun::parse(bytes, options).diagnostics);
  options.strict = false;
  const denbun::Result result = denbun::check(bytes, options);
  out += listed(result.diagnostics);
  if (result.telegram) out += to_json(*result.telegram) + '\n';
  if (const auto bound = denbun::bindings::bind(bytes, options); bound.document)
    out += write(*bound.document).text.value_or("");

  denbun::Findings findings(1);
  const auto source = denbun::input::open(bytes, options, findings);
  if (const auto document = source ? denbun::xml::read(*source, options, findings) : std::nullopt)
    describe(*document->tree.root, out);
  return out;
}

/// Empty if they are the same; else what each says where they part.
inline std::string difference(const std::string& accepted, const std::string& judged) {
  if (accepted == judged) return "";
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(accepted, judged).in1 - accepted.begin());
  const std::size_t from = same - std::min<std::size_t>(same, 100);
  return "fast validator: " + accepted.substr(from, 300) + "\nXerces: " + judged.substr(from, 300);
}

/// Empty if the fast validator and Xerces agree.
inline std::string disagreement(std::string_view bytes, const denbun::Limits& limits = {}) {
  return difference(outcome(bytes, false, limits), outcome(bytes, true, limits));
}

/// The same for loaded schemas.
inline std::string disagreement_under(const denbun::Schemas& schemas, std::string_view bytes) {
  return difference(outcome(bytes, schemas, {}), outcome(bytes, schemas.with_xerces_alone(), {}));
}

}  // namespace testing
