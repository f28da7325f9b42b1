// The entry points `parse` and `check`: bytes in, a telegram and its diagnostics out.
#include <denbun/check.hpp>
#include <denbun/parse.hpp>

#include "code_telegram/reader.hpp"
#include "facade/facade.hpp"
#include "model/headline.hpp"
#include "rules/apply.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

enum class Rules { skipped, applied };

/// Where the headline is above the body, ordinary reading uses the headline's level, and strict
/// reading keeps the body's. A telegram that is not whole gets no diagnostic for this, since
/// another has already said why its body may lack something.
void compare_with_headline(Telegram& telegram, const xml::Node& head, const Options& options,
                           Findings& findings) {
  const bool was_whole = telegram.is_whole();
  const bool keeps_values = is_strict(options);
  const std::vector<std::string> raised =
      keeps_values ? areas_below_headline(telegram) : raise_to_headline(telegram);
  if (raised.empty() || !was_whole) return;
  telegram.has_skipped = true;
  const std::string others =
      raised.size() > 1 ? " and " + std::to_string(raised.size() - 1) + " more" : "";
  const xml::Node* headline = head.child("Headline");
  xml::report(
      findings, Severity::warning, "value.contradiction", headline != nullptr ? *headline : head,
      "the headline gives a higher level than the body for " + text::quoted(raised[0]) + others +
          (keeps_values ? "; the body is left as written" : "; the headline's level is used"));
}

/// A volcano at its lowest level has no warned town (manual II.(ii) A 2-1-2-1).
void compare_volcano_with_towns(const Telegram& telegram, const xml::Node& head,
                                Findings& findings) {
  const auto* report = telegram.as<VolcanoReport>();
  if (report == nullptr || telegram.header.type != TelegramType::volcano_warning) return;
  const bool is_calm =
      !report->volcanoes.empty() && report->volcanoes[0].state.kind.alert == VolcanoAlert::normal;
  const auto is_warned = [](const VolcanoArea& town) { return town.state.kind.is_warning == true; };
  const bool has_warned_town = std::ranges::any_of(report->responses, is_warned) ||
                               std::ranges::any_of(report->municipalities, is_warned);
  if (!is_calm || !has_warned_town) return;
  xml::report(findings, Severity::warning, "value.contradiction", head,
              "the volcano has no warning, and yet its towns have; their warnings stand");
}

std::optional<Telegram> read_code(const input::Source& source, const Options& options,
                                  const CodeTables& codes, Rules rules, Findings& findings) {
  std::optional<Telegram> telegram = code::read(source, codes, findings);
  if (!telegram || (is_strict(options) && findings.has_error())) return std::nullopt;
  telegram->damage = findings.damage();
  if (rules == Rules::applied) rule::apply(*telegram, source.start, codes, findings);
  return telegram;
}

std::optional<Telegram> read_xml(const input::Source& source, const Options& options,
                                 const CodeTables& codes, Rules rules, Findings& findings) {
  std::optional<xml::Document> document = xml::read(source, options, findings);
  if (!document) return std::nullopt;
  // The rules read the tree after the facade, which otherwise frees it as it goes.
  const auto tree_use = rules == Rules::applied ? facade::TreeUse::shared : facade::TreeUse::last;
  std::optional<Telegram> telegram = facade::read(*document, tree_use, findings);
  if (!telegram) return std::nullopt;
  if (is_strict(options) && findings.has_error()) telegram->set_body(std::monostate{});
  telegram->damage = findings.damage();
  compare_with_headline(*telegram, *document->head, options, findings);
  compare_volcano_with_towns(*telegram, *document->head, findings);
  if (rules == Rules::applied) rule::apply(*document, telegram->header, codes, findings);
  return telegram;
}

Result read(std::string_view bytes, const Options& options, Rules rules) {
  const CodeTables built_in;
  const CodeTables& codes = options.codes != nullptr ? *options.codes : built_in;
  Findings findings(options.limits.max_diagnostics);
  Result result;
  const std::optional<input::Source> source = input::open(bytes, options, findings);
  if (source && source->is_code) {
    result.telegram = read_code(*source, options, codes, rules, findings);
  } else if (source) {
    result.telegram = read_xml(*source, options, codes, rules, findings);
  }
  result.diagnostics = findings.take();

  // If broken gzip left too little to read, the later diagnostics only follow from that.
  const bool has_broken_gzip =
      !result.diagnostics.empty() && result.diagnostics[0].id == "input.gzip";
  if (!result.telegram && has_broken_gzip) result.diagnostics.resize(1);
  return result;
}

}  // namespace

Result parse(std::string_view bytes, const Options& options) {
  return read(bytes, options, Rules::skipped);
}

Result check(std::string_view bytes, const Options& options) {
  return read(bytes, options, Rules::applied);
}

}  // namespace denbun
