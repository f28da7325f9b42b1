#include <denbun/check.hpp>
#include <denbun/parse.hpp>

#include "code_telegram/reader.hpp"
#include "facade/facade.hpp"
#include "model/headline.hpp"
#include "rules/apply.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

void note_damage(std::optional<Telegram>& telegram, const Findings& findings) {
  if (telegram) telegram->damage = findings.damage();
}

/// In a telegram that is not whole, a diagnostic has already said why the body may lack something.
void hold_to_the_graver(Telegram& telegram, const xml::Node& head, Findings& findings) {
  const bool was_whole = telegram.is_whole();
  const std::vector<std::string> raised = raise_to_headline(telegram);
  if (raised.empty() || !was_whole) return;
  telegram.has_skipped = true;
  const std::string others =
      raised.size() > 1 ? " and " + std::to_string(raised.size() - 1) + " more" : "";
  const xml::Node* headline = head.child("Headline");
  xml::report(findings, Severity::warning, "value.contradiction",
              headline != nullptr ? *headline : head,
              "the headline is graver than the body for " + text::quoted(raised[0]) + others +
                  "; the graver holds");
}

Result read(std::string_view bytes, const Options& options, bool applies_rules) {
  const CodeTables built_in;
  const CodeTables& codes = options.codes != nullptr ? *options.codes : built_in;
  Findings findings(options.limits.max_diagnostics);
  Result result;
  if (const std::optional<input::Source> source = input::open(bytes, options, findings)) {
    if (source->is_code) {
      result.telegram = code::read(*source, codes, findings);
      if (options.strict && findings.has_error()) result.telegram.reset();
      note_damage(result.telegram, findings);
      if (applies_rules && result.telegram)
        rule::apply(*result.telegram, source->start, codes, findings);
    } else if (std::optional<xml::Document> document = xml::read(*source, options, findings)) {
      const auto tree_use = applies_rules ? facade::TreeUse::shared : facade::TreeUse::last;
      result.telegram = facade::read(*document, tree_use, findings);
      if (options.strict && findings.has_error() && result.telegram)
        result.telegram->set_body(std::monostate{});
      note_damage(result.telegram, findings);
      if (result.telegram && !options.strict)
        hold_to_the_graver(*result.telegram, *document->head, findings);
      if (applies_rules && result.telegram)
        rule::apply(*document, result.telegram->header, codes, findings);
    }
  }
  result.diagnostics = findings.take();
  // That too little came out of it is the one cause.
  if (!result.telegram && !result.diagnostics.empty() && result.diagnostics[0].id == "input.gzip")
    result.diagnostics.resize(1);
  return result;
}

}  // namespace

Result parse(std::string_view bytes, const Options& options) { return read(bytes, options, false); }

Result check(std::string_view bytes, const Options& options) { return read(bytes, options, true); }

}  // namespace denbun
