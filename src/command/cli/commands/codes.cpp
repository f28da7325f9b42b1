// `denbun codes`: lists the code tables, or looks a code up.
#include <denbun/codes.hpp>

#include "cli/commands/commands.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

std::string row_of(const CodeEntry& entry) {
  const bool is_unofficial = !entry.english.empty() && !entry.english_is_official;
  return text::concat({text::printable(entry.code), "\t", text::printable(entry.name), "\t",
                       text::printable(entry.english), is_unofficial ? "\t(unofficial)\n" : "\n"});
}

}  // namespace

int run_codes(const Settings& settings, Console& console) {
  const CodeTables& codes = *settings.options.codes;
  std::string out;
  if (settings.table.empty()) {
    for (const std::string& table : codes.tables())
      out += text::printable(table) + '\t' + std::to_string(codes.entries(table).size()) + '\n';
  } else if (!codes.has_table(settings.table)) {
    console.report_trouble(
        settings.table, "codes.unknown-table",
        "no such table; 'denbun codes' lists them, and --codes DIR loads stations");
  } else if (settings.code.empty()) {
    for (const CodeEntry& entry : codes.entries(settings.table)) out += row_of(entry);
  } else if (const std::optional<CodeEntry> entry = codes.find(settings.table, settings.code)) {
    out = row_of(*entry);
  } else {
    console.report(settings.table, {{Severity::error, "codes.unknown-code", 1, 1, "",
                                     "no code " + text::printable(text::quoted(settings.code)) +
                                         "; leading zeros count"}});
    return exit_bad_telegram;
  }
  console.print(out);
  return console.exit_code();
}

}  // namespace denbun::cli
