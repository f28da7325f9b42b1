#pragma once

#include <string>
#include <string_view>

#include <denbun/bindings.hpp>
#include <denbun/denbun.hpp>

#include "xml/accept.hpp"
#include "xml/reader.hpp"

// The fast validator beside Xerces, for the tests and for the fuzzer.
namespace testing {

inline bool is_accepted(std::string_view bytes, const denbun::Options& options = {}) {
  denbun::Findings findings(1);
  const auto source = denbun::input::open(bytes, options, findings);
  return source &&
         denbun::xml::accept({source->text, source->start, options.limits, options.strict},
                             denbun::xml::built_in_models);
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
  std::string out;
  const auto list = [&](const std::vector<denbun::Diagnostic>& diagnostics) {
    for (const denbun::Diagnostic& diagnostic : diagnostics)
      out.append(to_string(diagnostic)) += '\n';
  };
  const auto validation =
      (forces_xerces ? denbun::Schemas::on_xerces() : denbun::Schemas()).validate(bytes, limits);
  out += std::to_string(static_cast<int>(validation.verdict));
  list(validation.diagnostics);

  denbun::Options options{.strict = true, .limits = limits, .forces_xerces = forces_xerces};
  list(denbun::parse(bytes, options).diagnostics);
  options.strict = false;
  const denbun::Result result = denbun::check(bytes, options);
  list(result.diagnostics);
  if (result.telegram) out += to_json(*result.telegram) + '\n';
  if (const auto bound = denbun::bindings::bind(bytes, options); bound.document)
    out += serialize(*bound.document);

  const denbun::Conversion lossless = denbun::to_lossless_json(bytes, {}, options);
  list(lossless.diagnostics);
  out += lossless.text.value_or("");

  denbun::Findings findings(1);
  const auto source = denbun::input::open(bytes, options, findings);
  if (const auto document = source ? denbun::xml::read(*source, options, findings) : std::nullopt)
    describe(*document->tree.root, out);
  return out;
}

/// Empty if the paths agree; else what each says where they part.
inline std::string disagreement(std::string_view bytes, const denbun::Limits& limits = {}) {
  const std::string accepted = outcome(bytes, false, limits);
  const std::string judged = outcome(bytes, true, limits);
  if (accepted == judged) return "";
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(accepted, judged).in1 - accepted.begin());
  const std::size_t from = same - std::min<std::size_t>(same, 100);
  return "fast validator: " + accepted.substr(from, 300) + "\nXerces: " + judged.substr(from, 300);
}

}  // namespace testing
