#include <denbun/check.hpp>
#include <denbun/parse.hpp>

#include "code_telegram/reader.hpp"
#include "facade/facade.hpp"
#include "rules/apply.hpp"

namespace denbun {
namespace {

Result read(std::string_view bytes, const Options& options, bool applies_rules) {
  const CodeTables built_in;
  const CodeTables& codes = options.codes != nullptr ? *options.codes : built_in;
  Findings findings(options.limits.max_diagnostics);
  Result result;
  if (const std::optional<input::Source> source = input::open(bytes, options, findings)) {
    if (source->is_code) {
      result.telegram = code::read(*source, codes, findings);
    } else if (const std::optional<xml::Document> document = xml::read(*source, options, findings)) {
      result.telegram = facade::read(*document, findings);
      if (applies_rules && result.telegram) rule::apply(*document, result.telegram->header, codes, findings);
    }
  }
  result.diagnostics = findings.take();
  return result;
}

}  // namespace

Result parse(std::string_view bytes, const Options& options) { return read(bytes, options, false); }

Result check(std::string_view bytes, const Options& options) { return read(bytes, options, true); }

}  // namespace denbun
