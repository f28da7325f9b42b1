// `denbun table`: CSV of the newest report of each event.
#include "tables/table.hpp"

#include <algorithm>

#include <denbun/parse.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"

namespace denbun::cli {

int run_table(const Settings& settings, Console& console) {
  const tables::Layout& layout =
      *std::ranges::find(tables::layouts(), settings.table, &tables::Layout::name);
  tables::Table table(layout);
  std::size_t drills_left_out = 0;
  run(settings, console, [&](const Item& item) {
    Result result = parse(item.bytes, item.options(settings.options));
    Reading reading{std::move(result.diagnostics)};
    if (!result.telegram) return reading;
    const auto report = tables::report_of(layout, *result.telegram, *settings.options.codes);
    if (!report) return reading;
    if (result.telegram->header.is_real() || settings.includes_drills) {
      reading.in_turn = [&table, report] { table.add(report); };
    } else {
      reading.in_turn = [&drills_left_out] { ++drills_left_out; };
    }
    return reading;
  });
  table.write([&](const std::string& rows) { console.print(rows); });
  if (drills_left_out > 0)
    console.note("table.drills", "drills and tests are left out (" +
                                     counted(drills_left_out, "telegram") +
                                     "); --drills includes them");
  return console.exit_code();
}

}  // namespace denbun::cli
