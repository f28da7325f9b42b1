// `denbun check`: the rules of JMA's manual, with a summary.
#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <utility>

#include <denbun/check.hpp>
#include <denbun/series.hpp>

#include "cli/commands/commands.hpp"
#include "cli/commands/junit.hpp"
#include "cli/run.hpp"
#include "cli/style.hpp"
#include "series/stamp.hpp"
#include "show/table.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

struct Tally {
  std::size_t telegrams = 0;
  std::size_t errors = 0;
  std::size_t warnings = 0;

  void add(const Diagnostic& diagnostic) {
    std::size_t& count = diagnostic.severity == Severity::error ? errors : warnings;
    ++count;
  }
  [[nodiscard]] std::string faults() const {
    return counted(errors, "error") + ", " + counted(warnings, "warning");
  }
};

std::string table_of(std::string_view heading, const std::map<std::string, Tally>& tallies) {
  std::vector<show::Row> rows = {{std::string(heading), "telegrams", "errors", "warnings"}};
  for (const auto& [name, tally] : tallies)
    rows.push_back({name, std::to_string(tally.telegrams), std::to_string(tally.errors),
                    std::to_string(tally.warnings)});
  std::string out = "\n";
  for (const std::string& line : show::align(rows, terminal_width)) out += line + '\n';
  return out;
}

struct Summary {
  std::map<std::string, Tally> by_type;
  std::map<std::string, Tally> by_rule;
  Tally all;

  /// Returns the telegram's own tally.
  Tally add(const std::string& type, const std::vector<Diagnostic>& diagnostics) {
    Tally own;
    std::set<std::string_view> counted_rules;
    ++all.telegrams;
    ++by_type[type].telegrams;
    for (const Diagnostic& diagnostic : diagnostics) {
      for (Tally* tally : {&own, &all, &by_type[type], &by_rule[diagnostic.id]})
        tally->add(diagnostic);
      const bool is_first = counted_rules.insert(diagnostic.id).second;
      if (is_first) ++by_rule[diagnostic.id].telegrams;
    }
    return own;
  }

  [[nodiscard]] std::string text() const {
    std::string out = table_of("by type", by_type);
    if (!by_rule.empty()) out += table_of("by rule", by_rule);
    return out + '\n' + counted(all.telegrams, "telegram") + ", " + all.faults() + '\n';
  }
};

std::string rule_list() {
  std::string out;
  for (const RuleInfo& rule : rules()) {
    out += text::concat({rule.id, rule.severity == Severity::error ? "\terror\t" : "\twarning\t",
                         rule.section, "\t", rule.summary, "\n"});
  }
  return out;
}

struct Named {
  std::string name;
  Reading reading;
};

/// The paths may be in any order, so the telegrams are compared in the order of their times.
void add_series_diagnostics(std::vector<Named>& all) {
  std::vector<Reading*> readings;
  for (Named& one : all) {
    if (one.reading.telegram) readings.push_back(&one.reading);
  }
  std::ranges::stable_sort(readings, {},
                           [](const Reading* one) { return stamp_of(*one->telegram).recency(); });
  SeriesChecker checker;
  for (Reading* reading : readings)
    std::ranges::copy(checker.add(*reading->telegram), std::back_inserter(reading->diagnostics));
}

void write_report(const std::string& file, const JunitReport& report, Console& console) {
  std::ofstream out(file, std::ios::binary);
  out << report.xml() << std::flush;
  if (!out)
    console.report_trouble(file, "io.write",
                           "cannot write: " + std::generic_category().message(errno));
}

}  // namespace

int run_check(const Settings& settings, Console& console) {
  if (settings.lists_rules) {
    console.print(rule_list());
    return exit_ok;
  }
  Summary summary;
  JunitReport report;
  const auto read = [&](const Item& item) {
    Result result = check(item.bytes, item.options(settings.options));
    // Without --series, only its type is needed from here on.
    if (result.telegram && !settings.checks_series) result.telegram->set_body(std::monostate{});
    return Reading{std::move(result.diagnostics), "", std::move(result.telegram)};
  };
  const auto tally = [&](const std::string& name, Reading& reading) {
    const std::string_view code =
        reading.telegram ? to_string(reading.telegram->header.type) : "unread";
    const std::string type(code.empty() ? "unknown" : code);
    const Tally own = summary.add(type, reading.diagnostics);
    if (!settings.junit_file.empty()) report.add(name, type, reading.diagnostics);
    const std::string verdict = reading.diagnostics.empty() ? "ok" : own.faults();
    reading.output = text::printable(name) + ": " + verdict + '\n';
  };
  std::vector<Named> held;
  const auto hold = [&](const std::string& name, Reading& reading) {
    held.push_back({name, std::exchange(reading, {})});
  };
  run(settings, console, read, settings.checks_series ? Collect(hold) : Collect(tally));
  add_series_diagnostics(held);
  for (auto& [name, reading] : held) {
    tally(name, reading);
    console.report(name, reading.diagnostics);
    console.count_telegram(reading.diagnostics);
    console.print(reading.output);
  }

  std::error_code ignored;
  const bool is_folder = std::filesystem::is_directory(settings.paths.front(), ignored);
  if (summary.all.telegrams > 1 || is_folder) console.print(summary.text());
  for (const Console::Trouble& trouble : console.troubles())
    report.add_error(trouble.file, trouble.diagnostic);
  if (!settings.junit_file.empty()) write_report(settings.junit_file, report, console);
  return console.exit_code();
}

}  // namespace denbun::cli
