// The table of the rules between telegrams, and those on their numbers.
#include "series/rules.hpp"

#include "rules/rule.hpp"

namespace denbun::series {
namespace {

/// The types whose reports are numbered one by one. Volcano commentary starts again each year.
constexpr std::string_view numbered = "VXSE43 VXSE44 VXSE45 VXSE53 VXSE60 VXSE62 VTSE5 VYSE51";

/// How far the serial moved, less how far it should have. Empty if there are no numbers to compare.
std::optional<int> excess_of(const Telegram& before, const Telegram& now) {
  const std::optional<int> last = before.header.serial_number();
  const std::optional<int> serial = now.header.serial_number();
  if (!last || !serial || !rule::has_type(now.header, numbered)) return std::nullopt;
  const bool keeps_number = now.header.is_correction() || now.header.is_cancellation();
  return *serial - *last - (keeps_number ? 0 : 1);
}

void expect_serial(const Step& step, bool holds, std::string_view expected) {
  step.expect(
      holds, "/Report/Head/Serial",
      text::quoted(step.now.header.serial) + " after " + text::quoted(step.before.header.serial),
      expected);
}

void serial_skips(const Step& step) {
  expect_serial(step, excess_of(step.before, step.now) <= 0, "no gap: a telegram is missing");
}

/// JMA has sent a cancellation with a lower number than the last report's.
void serial_goes_back(const Step& step) {
  const bool is_free = step.now.header.is_cancellation() || step.before.header.is_cancellation();
  expect_serial(step, is_free || excess_of(step.before, step.now).value_or(0) >= 0,
                "the next number, or the same in a correction");
}

void nothing_after_end(const Step& step) {
  const auto* eew = step.before.as<Eew>();
  const bool has_ended = eew != nullptr && (eew->is_final || step.before.header.is_cancellation());
  const bool is_report = step.now.header.info_type == InfoType::issue;
  step.expect(!has_ended || !is_report, "/Report/Head/InfoType",
              "a report after the final one or a cancellation", "none");
}

void cancels_all_ids(const Step& step) {
  if (!step.now.header.is_cancellation()) return;
  for (const std::string& id : step.before.header.event_ids) {
    const bool is_named = std::ranges::count(step.now.header.event_ids, id) > 0;
    step.expect(is_named, "/Report/Head/EventID", "no " + text::quoted(id),
                "every id of the unit in its cancellation");
  }
}

struct Rule {
  RuleInfo info;
  void (*check)(const Step&);
  /// It compares the bodies, so both must be whole reports, with none missing between them.
  bool compares_bodies = true;
};

const std::vector<Rule>& all_rules() {
  constexpr Severity error = Severity::error;
  constexpr Severity warning = Severity::warning;
  // Never destroyed, so that it works during exit too.
  static const auto* const all = new std::vector<Rule>{
      {{"series.serial-skip", warning, "I.(ii) 8", "No serial is skipped."}, serial_skips, false},
      {{"series.serial-back", warning, "I.(ii) 8",
        "A serial does not go back, and stays only in a correction or a cancellation."},
       serial_goes_back,
       false},
      {{"series.after-end", warning, "II.(i) B.(a) 5",
        "No report follows the final report of an early warning, or its cancellation."},
       nothing_after_end,
       false},
      {{"series.cancel-ids", warning, "I.(iii) C",
        "A cancellation names every earthquake of its unit."},
       cancels_all_ids,
       false},
      {{"series.coast-kind", warning, "II.(i) A.(a) 1-1-2-2",
        "A coast's LastKind is what the warning before said, and no warned coast vanishes."},
       compare_coast_kinds},
      {{"series.volcano-kind", warning, "I.(ii) 11-2(4)-1-2",
        "A volcano's LastKind is what the warning before said."},
       compare_volcano_kinds},
      {{"series.warned-region", error, "I.(ii) 11-2(2)-1",
        "A region is new just when the public warning before lacked it, and stays warned."},
       compare_warned_regions},
      {{"series.wave-revise", warning, "II.(i) A.(a) 1-1-2-3, -4",
        "A wave's Revise says how it differs from the report before."},
       compare_wave_revisions},
      {{"series.intensity-revise", warning, "II.(i) C.(c) 2-1-3-2",
        "A place's Revise says how it differs from the report before."},
       compare_intensity_revisions},
      {{"series.warning-update", warning, "notice 566, updating criteria",
        "A public warning is updated only when a new region reaches 5-, or long-period class 3."},
       require_reason_to_warn_again},
      {{"series.forecast-change", warning, "II.(i) B.(a) 2-1-4",
        "A forecast's change and its reason pass the manual's thresholds."},
       compare_forecast_change}};
  return *all;
}

bool is_whole_report(const Telegram& telegram) {
  return telegram.is_whole() && !telegram.header.is_cancellation();
}

}  // namespace

void Step::expect(bool holds, std::string_view path, std::string_view found,
                  std::string_view expected) const {
  if (holds) return;
  findings.add(
      rule.severity, rule.id, {}, path,
      text::concat({"found ", found, "; expected ", expected, " (the telegram before is of ",
                    to_jst_string(before.header.sent_time), ")"}));
}

std::vector<RuleInfo> rules() {
  std::vector<RuleInfo> infos;
  for (const Rule& rule : all_rules()) infos.push_back(rule.info);
  return infos;
}

void apply(const Telegram& before, const Telegram& now, Findings& findings) {
  // A correction says again what the report that it replaces said of the one before that.
  const bool are_neighbours =
      excess_of(before, now).value_or(0) == 0 && !now.header.is_correction();
  const bool can_compare = are_neighbours && is_whole_report(before) && is_whole_report(now);
  for (const Rule& rule : all_rules()) {
    if (can_compare || !rule.compares_bodies) rule.check({before, now, rule.info, findings});
  }
}

}  // namespace denbun::series
